namespace Vpp.Benchmarks;

/// <summary>The time and the peak memory of each kind of large work, at a usual size and at ten times that.</summary>
internal static class Scaling
{
    public static void Measure(Tool tool)
    {
        DirectoryInfo work = Directory.CreateTempSubdirectory("vpp-benchmark-");
        string cruiser = Inputs.InRepository("scenarios/examples/boats/cruiser.yaml");
        string Written(string name, string text)
        {
            File.WriteAllText(Path.Combine(work.FullName, name), text);
            return Path.Combine(work.FullName, name);
        }

        string Mesh(int triangles)
        {
            File.WriteAllBytes(Path.Combine(work.FullName, "egg.stl"), Inputs.Stl(triangles));
            return Written("egg.yaml", "mass: 8000\ncg: [-0.4, 0, -0.4]\nhull: { mesh: egg.stl }\n");
        }

        void Compare(string what, int usual, Func<int, string[]> command)
        {
            (double Seconds, long Megabytes) Run(int size) => tool.Time(command(size), watchesMemory: true);
            ((double time, long memory), (double longer, long more)) = (Run(usual), Run(10 * usual));
            Console.WriteLine(
                Invariant($"{usual} {what}: {time:F1} s and {memory} MB. Ten times as many: ")
                    + Invariant($"{longer / time:F1} times the time and {(double)more / memory:F1} times the memory"));
        }

        string Out(int size) => Path.Combine(work.FullName, Invariant($"out-{size}"));
        Compare("certificates", 350, size => ["polar", Written("fleet.json", Fleet(size)), "--json"]);
        Compare(
            "variants",
            1000,
            size =>
                [
                    "sweep",
                    cruiser,
                    "--vary",
                    Invariant($"mass=7000:7999:{100_000.0 / size}"),
                    "--vary",
                    "sail_area=70:89.8:0.2",
                    "--out",
                    Out(size),
                ]);
        Compare("jobs", 30, size => ["run", Written("scenario.yaml", Scenario(cruiser, size)), "--out", Out(size)]);
        Console.WriteLine(
            Invariant(
                $"  their report has {new FileInfo(Path.Combine(Out(30), "s", "report.html")).Length / 1e6:F1} MB"));
        Compare("triangles", 100_000, size => ["stability", Mesh(size), "--json"]);
        work.Delete(recursive: true);
    }

    private static string Fleet(int boats)
    {
        static string Certificate(int i) =>
            Invariant(
                $$"""
                { "YachtName": "Boat {{i}}", "LOA": 11, "MB": 3.6, "Draft": 2.1, "Dspl_Measurement": {{5000
                    + (i % 350 * 9)}},
                  "CrewWT": 640, "Area_Main": 38, "Area_Jib": 32, "Area_Sym": 0, "Area_Asym": 105 }
                """
            );
        return $"{{ \"rms\": [{string.Join(',', Enumerable.Range(0, boats).Select(Certificate))}] }}";
    }

    // Every job is a polar with all its pictures, of a boat of her own.
    private static string Scenario(string boat, int jobs) =>
        $"name: s\nboats: {{ a: '{boat}' }}\njobs:\n"
        + string.Concat(
            Enumerable.Range(0, jobs)
                .Select(i => Invariant($"  - {{ type: polar, name: j{i}, set: mass={7000 + (5 * i)} }}\n")));
}
