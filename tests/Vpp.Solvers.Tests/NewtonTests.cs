namespace Vpp.Solvers.Tests;

public class NewtonTests
{
    [Test]
    public void Finds_a_root_from_where_undamped_steps_diverge()
    {
        var equations = new Equations(4);
        var unknowns = new Vector3D(3, 1, 0);

        Assert.That(
            Newton.Solve(ref equations, ref unknowns, 1e-8, out Linearisation last), Is.EqualTo(NewtonExit.Converged));
        Assert.That((unknowns - new Vector3D(0, 2, 2)).Length, Is.LessThan(1e-14));
        Assert.That(last.Sensitivity(0).Y, Is.EqualTo(0.25).Within(1e-7), "d√p/dp at p = 4");
    }

    [Test]
    public void Says_so_where_there_is_no_root()
    {
        var equations = new Equations(-1);
        var unknowns = new Vector3D(0, 1, 0);

        Assert.That(Newton.Solve(ref equations, ref unknowns, 1e-8, out _), Is.Not.EqualTo(NewtonExit.Converged));
    }

    // atan x = 0, y² = p, z = x + y.
    private readonly struct Equations(double p) : IEquations
    {
        public bool Admits(Vector3D unknowns) => true;

        public void Linearise(Vector3D unknowns, out Linearisation result)
        {
            Dual x = Dual.Variable(0, unknowns.X),
                y = Dual.Variable(1, unknowns.Y),
                z = Dual.Variable(2, unknowns.Z);
            result = new Linearisation(
                unknowns, Scalar.Atan2(x, 1), (y * y) - Dual.Variable(Linearisation.FirstParameter, p), z - x - y);
        }
    }
}
