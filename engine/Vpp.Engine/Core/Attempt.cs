namespace Vpp.Engine;

/// <summary>The result of one item among many, or why its input was refused.</summary>
internal readonly record struct Attempt<T>(T? Result, Diagnostic? Refusal)
    where T : class;

/// <summary>Lets the other items go on when one is refused.</summary>
internal static class Attempt
{
    public static Attempt<T> Of<T>(Func<T> make)
        where T : class
    {
        try
        {
            return new Attempt<T>(make(), null);
        }
        catch (InputException error)
        {
            return new Attempt<T>(null, error.Diagnostic);
        }
    }
}
