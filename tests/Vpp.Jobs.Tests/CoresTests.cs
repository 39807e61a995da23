namespace Vpp.Jobs.Tests;

/// <summary>The parallel map that the jobs, the reports and the command line share.</summary>
public sealed class CoresTests
{
    private static readonly int[] Items = [.. Enumerable.Range(0, 5000)];

    [TestCase(null)]
    [TestCase(1)]
    [TestCase(3)]
    public void Results_are_in_the_order_of_the_items(int? threads) =>
        Assert.That(Cores.Map(Items, threads, item => item * item), Is.EqualTo(Items.Select(item => item * item)));

    [Test]
    public void With_one_thread_every_item_runs_on_the_callers_thread() =>
        Assert.That(
            Cores.Map(Items[..50], 1, _ => Slowly(Environment.CurrentManagedThreadId)),
            Is.All.EqualTo(Environment.CurrentManagedThreadId));

    [Test]
    public void An_exception_comes_out_as_itself_and_stops_the_other_threads()
    {
        var fault = new IOException("The disk is full.");
        int done = 0;

        Assert.That(
            () => Cores.Map(Items, null, item => item == 10 ? throw fault : Slowly(Interlocked.Increment(ref done))),
            Throws.Exception.SameAs(fault));
        Assert.That(done, Is.LessThan(Items.Length - 1));
    }

    // Gives the other threads time to take their share.
    private static int Slowly(int result)
    {
        Thread.Sleep(2);
        return result;
    }
}
