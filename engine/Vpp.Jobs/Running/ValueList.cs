using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Vpp.Jobs;

/// <summary>Copies the lists of a request, so that it cannot change and equal requests are equal.</summary>
internal static class ValueList
{
    [return: NotNullIfNotNull(nameof(items))]
    public static IReadOnlyList<T>? Of<T>(IEnumerable<T>? items) => items is null ? null : new Copy<T>([.. items]);

    private sealed class Copy<T>(T[] items) : IReadOnlyList<T>
    {
        public int Count => items.Length;

        public T this[int index] => items[index];

        public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public override bool Equals(object? obj) => obj is Copy<T> other && items.SequenceEqual(other);

        public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);
    }
}
