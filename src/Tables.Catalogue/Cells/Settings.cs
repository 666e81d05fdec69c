namespace Tables.Catalogue.Cells;

/// <summary>What a user has asked for, as text, by the names of the tool's options. The tool, the page and the packages all fill one.</summary>
internal sealed class Settings(IEnumerable<(string Name, string Text)> given)
{
    private readonly ILookup<string, string> texts = given.ToLookup(each => each.Name, each => each.Text);

    public IEnumerable<(string Name, string Text)> All => texts.SelectMany(same => same.Select(text => (same.Key, text)));

    public string? Text(string name) => texts[name].LastOrDefault();

    /// <summary>The values of an option that may be given more than once.</summary>
    public IEnumerable<string> Texts(string name) => texts[name];

    public bool Flag(string name) => texts.Contains(name);

    public T? Read<T>(string name, Func<string, string, T> parse)
        where T : struct => Text(name) is { } text ? parse(text, name) : null;

    public T? Number<T>(string name, Func<double, string, T> check)
        where T : struct => Read(name, (text, _) => check(NumberList.One(text, name), name));

    public int? Whole(string name, int least, int most) => Number(name, (value, _) => Domain.Whole(value, least, most, name));

    public int? Choice(string name, params string[] choices) => Read(name, (text, _) => Domain.Choice(text, choices, name));
}
