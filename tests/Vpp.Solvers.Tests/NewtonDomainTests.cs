namespace Vpp.Solvers.Tests;

public class NewtonDomainTests
{
    [Test]
    public void A_root_that_the_equations_do_not_admit_is_never_reached()
    {
        var equations = new Line(Slope: 1, Limit: 1);
        Vector3D unknowns = default;

        Assert.That(Newton.Solve(ref equations, ref unknowns, 1e-8, out _), Is.EqualTo(NewtonExit.NoProgress));
        Assert.That(unknowns.X, Is.LessThan(1));
    }

    [Test]
    public void An_unknown_that_no_equation_depends_on_is_a_singular_jacobian()
    {
        var equations = new Line(Slope: 0, Limit: 10);
        Vector3D unknowns = default;

        Assert.That(Newton.Solve(ref equations, ref unknowns, 1e-8, out _), Is.EqualTo(NewtonExit.SingularJacobian));
    }

    // slope·x = 2 and y = z = 0, for x below the limit.
    private readonly record struct Line(double Slope, double Limit) : IEquations
    {
        public bool Admits(Vector3D unknowns) => unknowns.X < Limit;

        public void Linearise(Vector3D unknowns, out Linearisation result) =>
            result = new Linearisation(
                unknowns,
                (Slope * Dual.Variable(0, unknowns.X)) - 2,
                Dual.Variable(1, unknowns.Y),
                Dual.Variable(2, unknowns.Z));
    }
}
