namespace Vpp.Engine;

/// <summary>Input that cannot be used. The message is for the user: it says where, and what was expected.</summary>
public sealed class InputException : Exception
{
    /// <summary>Refuses input with this message.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>The form <c>file:line: key: problem</c>, leaving out the parts that are not known.</summary>
    internal static InputException At(string? file, int line, string? key, string problem)
    {
        string place = file is null ? string.Empty : line > 0 ? Invariant($"{file}:{line}: ") : $"{file}: ";
        return new InputException(string.IsNullOrEmpty(key) ? place + problem : $"{place}{key}: {problem}");
    }
}
