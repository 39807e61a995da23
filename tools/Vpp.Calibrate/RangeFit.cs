using MathNet.Numerics.LinearAlgebra;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Jobs;

namespace Vpp.Calibrate;

/// <summary>The size of one cell's error in ln(speed), with the terms of <see cref="Uncertainty"/> there.</summary>
internal sealed record RangeSample(string Given, int Fold, bool IsUsualWind, double Error, double[] Terms)
{
    public bool IsHeld(double[] coefficients) => Error <= Uncertainty.HalfWidth(Terms, coefficients);
}

/// <summary>Fits the range that holds nine of ten speeds.</summary>
internal static class RangeFit
{
    private const double Share = 0.9;

    private static readonly double[] Winds =
    [
        Uncertainty.LeastWindKnots,
        .. FleetBoat.Winds,
        Uncertainty.MostWindKnots,
    ];

    private static readonly ModelOptions[] OtherMethods =
    [
        new() { Method = ResistanceMethod.Keuning1998 },
        new() { Sails = SailModel.Hazen },
        new() { Heel = HeelMethod.Gerritsma1992 },
        new() { Method = ResistanceMethod.Gerritsma1992 },
        new() { SideForce = SideForceMethod.Keuning1998 },
    ];

    /// <summary>Each design as certified, with less and less given, and by one of the other methods.</summary>
    public static IEnumerable<RangeSample> Samples(Certified[] designs, Calibration calibration) =>
        new Work(Threads: null)
            .Map(
                [.. designs.Index()],
                pair =>
                {
                    Certified design = pair.Item;
                    BoatSpec brochure = design.AsBrochure().Spec;
                    IEnumerable<RangeSample> Of(string given, BoatSpec spec, ModelOptions? options = null) =>
                        from solved in FleetBoat.Solve(
                            new Predictor(Boat.From(spec, calibration), options), design.Polar, Winds)
                        where solved.Cell.Predicted is not null
                        select new RangeSample(
                            given,
                            design.Fold,
                            FleetBoat.Winds.Contains(solved.Cell.Tws),
                            Math.Abs(double.LogP1(solved.Cell.Error)),
                            solved.Point!.UncertaintyTerms);
                    return (RangeSample[])
                        [
                            .. Of("as certified", design.Spec),
                            .. Of("without IMSL", design.Spec.Without(Keys.SailingLength)),
                            .. Of("as a brochure", brochure),
                            .. Of(
                                "with still less",
                                pair.Index % 2 == 0
                                    ? brochure.Without(Keys.Year)
                                    : brochure.Without(Keys.Beam, Keys.Draft)),
                            .. Of("by other methods", design.Spec, OtherMethods[pair.Index % OtherMethods.Length]),
                        ];
                })
            .SelectMany(samples => samples);

    /// <summary>
    /// Quantile regression of ln(error) by iteratively reweighted squares. No term may narrow the range of a boat with
    /// less given.
    /// </summary>
    public static double[] Run(RangeSample[] samples)
    {
        int count = samples[0].Terms.Length;
        double[] fitted = [Math.Log(0.04), .. new double[count - 1]];
        bool[] held = new bool[count];
        for (int iteration = 0; iteration < 60; iteration++)
        {
            double[] normal = new double[count * count],
                push = new double[count];
            foreach ((_, _, _, double error, double[] terms) in samples)
            {
                double off = Math.Log(error + 1e-5) - terms.Select((term, i) => term * fitted[i]).Sum();
                double weight = 0.5 / double.Hypot(off, 0.02);
                for (int i = 0; i < count; i++)
                {
                    push[i] += terms[i] * ((weight * off) + Share - 0.5);
                    for (int j = 0; j < count && terms[i] != 0; j++)
                    {
                        normal[(i * count) + j] += weight * terms[i] * terms[j];
                    }
                }
            }

            Vector<double> step = (
                CreateMatrix.Dense(count, count, normal)
                + CreateMatrix.DenseDiagonal(count, count, i => held[i] ? 1e15 : 1))
                .Cholesky()
                .Solve(CreateVector.Dense(push));
            for (int i = 0; i < count; i++)
            {
                held[i] |=
                    iteration > 20
                    && fitted[i] < 0
                    && Uncertainty.TermNames[i].StartsWith("No", StringComparison.Ordinal);
                fitted[i] = held[i] ? 0 : fitted[i] + step[i];
            }
        }

        return fitted;
    }
}
