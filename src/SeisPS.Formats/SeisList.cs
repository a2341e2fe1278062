using System.Collections.ObjectModel;

namespace SeisPS.Formats;

/// <summary>A list that shows its items in a table cell or a CSV field.</summary>
public sealed class SeisList<T> : ReadOnlyCollection<T>
{
    internal SeisList(IList<T> items)
        : base(items)
    {
    }

    public override string ToString() => string.Join("; ", this);
}
