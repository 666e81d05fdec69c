using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Documents;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Wording;

namespace Tables.Diagnosis;

/// <summary>The results for each row, in long form. A new column goes at the end, so that the others keep their places.</summary>
internal sealed class RowRecords
{
    private readonly Findings findings;
    private readonly Screen[] screens;
    private readonly int? digits;
    private readonly Func<Cursor, Datum>[] fields;

    /// <param name="findings">The results.</param>
    /// <param name="digits">The digits, or null for all.</param>
    /// <param name="only">The columns to keep, or null for all.</param>
    public RowRecords(Findings findings, int? digits, string[]? only = null)
    {
        this.findings = findings;
        this.digits = digits;
        screens = findings.AllScreens;
        (string Name, Func<Cursor, Datum> Of)[] all = [.. Fields().Where(field => only?.Contains(field.Name) != false)];
        Columns = [.. all.Select(field => field.Name)];
        fields = [.. all.Select(field => field.Of)];
    }

    public string[] Columns { get; }

    public Records Of(IEnumerable<int> rows)
    {
        IEnumerable<T> Prepared<T>(IEnumerable<T> items)
        {
            Prepare();
            foreach (T item in items)
            {
                yield return item;
            }
        }

        IEnumerable<Datum[]> Batch(int[] some)
        {
            Datum[] record = new Datum[fields.Length];
            double[] values = new double[screens.Length];
            return some.Select(row => Fill(record, new Cursor(row, values)));
        }

        return new Records(Columns, Prepared(rows.Select(Record)))
        {
            Workers = findings.Workers,
            Batches = size => Prepared(rows.Chunk(size).Select(Batch)),
        };
    }

    /// <summary>Readies the p-values across the workers.</summary>
    public void Prepare() => findings.Workers.RunAll(screens, screen => screen.Probability(0, screen.Value(0)));

    /// <summary>By its number in the file. Null if the row was not fitted.</summary>
    public Datum[]? OfNumber(int number) => Array.BinarySearch(findings.Model.RowNumbers, number) is >= 0 and int row ? Record(row) : null;

    public Datum[] Record(int row) => Fill(new Datum[fields.Length], new Cursor(row, new double[screens.Length]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Datum[] Fill(Datum[] record, Cursor at)
    {
        for (int i = 0; i < screens.Length; i++)
        {
            at.Values[i] = screens[i].Value(at.Row);
        }

        for (int i = 0; i < fields.Length; i++)
        {
            record[i] = fields[i](at);
        }

        return record;
    }

    private IEnumerable<(string Name, Func<Cursor, Datum> Of)> Fields()
    {
        Influence influence = findings.Influence;
        (string Name, int Place)[] ofRows =
            [.. findings.Screens.Select((screen, place) => (screen.Measure.Name, place))];
        HashSet<string> seen = [];
        string TermName(Screen screen, int index) =>
            findings.Name(screen) is var name && seen.Add(name) ? name : $"{name}_{index + 1}";
        (string Name, int Place)[] ofTerms =
            [.. findings.TermScreens.Select((screen, index) => (TermName(screen, index), ofRows.Length + index))];

        // A term may be named x_p, beside one named x.
        string Unused(string name) => seen.Add(name) ? name : Unused(name + "_");
        IEnumerable<(string, Func<Cursor, Datum>)> Judgements((string Name, int Place)[] some) =>
        [
            .. some.Select(each => (Unused(each.Name + "_p"), PValue(each.Place))),
            .. some.Select(each => (Unused(each.Name + "_flag"), Flag(each.Place))),
        ];

        (string, Func<Cursor, Datum>)[] parts =
            [("hadi_potential", OfRow(influence.Potential)), ("hadi_residual", OfRow(influence.ResidualPart))];
        string method = findings.Method.Name(), scope = Names.Scope(findings.Criteria.Familywise);
        return
        [
            ("row", at => findings.Model.RowNumbers[at.Row]),
            .. ofRows.Select(each => (each.Name, Value(each.Place))),
            .. findings.Shows(Measure.Hadi) ? parts : [],
            .. Judgements(ofRows),
            .. ofTerms.Select(each => (each.Name, Value(each.Place))),
            ("label", at => findings.Model.Labels?[at.Row] ?? ""),
            ("method", _ => method),
            ("scope", _ => scope),
            ("note", at => Note(at.Row)),
            ("outlier", at => findings.Verdict.Others.Lacks(at.Row) ? 1 : 0),
            ("kind", at => findings.Verdict.KindOf(at.Row).Name()),
            ("fitted", OfRow(findings.Fit.Fitted)),
            ("residual", OfRow(findings.Fit.PlainResidual)),
            .. Judgements(ofTerms),
        ];
    }

    private Func<Cursor, Datum> OfRow(Func<int, double> of) => at => Number(of(at.Row));

    private Func<Cursor, Datum> Value(int place) => at => Number(at.Values[place]);

    private Func<Cursor, Datum> PValue(int place) => at => Number(screens[place].Probability(at.Row, at.Values[place]));

    private Func<Cursor, Datum> Flag(int place) =>
        at => screens[place].Flags(at.Values[place]) is { } isFlagged ? (isFlagged ? 1 : 0) : default(Datum);

    private Datum Number(double value) => double.IsNaN(value) ? default : Datum.Rounded(value, digits);

    private string Note(int row)
    {
        if (findings.Fit.IsPerfect)
        {
            return "perfect fit";
        }

        if (findings.Influence.Leverage(row) == 1)
        {
            return "leverage 1";
        }

        return findings.Influence.IsSoleMisfit(row) ? "the other rows fit perfectly" : "";
    }

    /// <summary>A row with its statistics, which several columns need.</summary>
    private readonly record struct Cursor(int Row, double[] Values);
}
