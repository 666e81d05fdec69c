namespace Tables.Input.Bytes;

/// <summary>Room outside memory, which is written once and then read any number of times.</summary>
internal interface ISpool : IDisposable
{
    Stream Writer { get; }

    Stream Open();
}
