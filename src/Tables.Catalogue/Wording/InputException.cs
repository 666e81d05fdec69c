namespace Tables.Catalogue.Wording;

/// <summary>Bad usage or input. The message is the one line that the user sees.</summary>
internal class InputException(string message) : Exception(message);
