using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Studies;

/// <summary>
/// Where a study adds mass, or takes it away: in the ballast, at a height above the waterline, or else at the sheer.
/// </summary>
internal sealed record MassPlace(bool IsBallast = false, double? Height = null)
{
    public const string OptionName = "mass_at";

    private static readonly InputKey HeightKey = new(OptionName, Quantity.Length, -30, 130, "Height");

    public string Words =>
        IsBallast ? "in the ballast"
        : Height == 0 ? "at the waterline"
        : Height is double height
            ? $"{Numbers.Significant(Math.Abs(height))} m {(height < 0 ? "below" : "above")} the waterline"
        : "at the height of the sheer";

    public static MassPlace Parse(string? text) =>
        Spelling.Normalise(text ?? "sheer") switch
        {
            "sheer" or "deck" => new(),
            "ballast" or "keel" => new(IsBallast: true),
            _ when Measures.TryRead(text!, HeightKey, out double height) is null => new(Height: height),
            _ => throw Refuse(
                $"expected ballast, sheer, or a height in metres above the waterline, but got {Spelling.Quote(text!)}"),
        };

    /// <summary>Refuses a place that this boat does not have.</summary>
    public void Check(Design design)
    {
        if (this == new MassPlace())
        {
            return;
        }

        bool planes = design[design.BoatKind.GravityKey] is null;
        if (planes || (IsBallast && design[Keys.KeelMass] is not > 0))
        {
            throw Refuse(
                planes ? "has no effect on a planing boat; vary planing.vcg instead" : "this boat has no ballast keel");
        }

        double bottom = -(design[Keys.Draft] ?? design.Hull.CanoeDraft),
            top = design.Hull.Freeboard + (design[Keys.MastHeight] ?? design.Hull.Beam);
        if (Height < bottom || Height > top)
        {
            throw Refuse(Invariant($"{Height:G4} m is outside the boat; expected {bottom:G3} to {top:G3} m"));
        }
    }

    private static InputException Refuse(string problem) =>
        InputException.OfKey(DiagnosticCode.BadValue, OptionName, problem);
}
