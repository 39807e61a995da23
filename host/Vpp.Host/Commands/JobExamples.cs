namespace Vpp.Host.Commands;

/// <summary>The command lines that end each job's help.</summary>
internal static class JobExamples
{
    public static string[] Of(string job) =>
        job switch
        {
            "polar" =>
            [
                "vpp polar boat.yaml",
                "vpp polar boat.yaml --tws 6:24:2 --twa 40:180:10 --max-heel 25",
                "vpp polar fleet.json --boat \"USA 1\"",
            ],
            "point" => ["vpp point boat.yaml --tws 12 --twa 45"],
            "resistance" =>
            [
                "vpp resistance boat.yaml --fn 0.2:0.6:0.05 --heel 20",
                "vpp resistance deep-v.yaml --speed 10:45:5 --measured tank.csv --power-unit hp",
                "vpp resistance boat.yaml rival.yaml",
            ],
            "new" =>
            [
                "vpp new boat.yaml",
                "vpp new boat.yaml --from fleet.json --boat \"USA 1\"",
                "vpp new hull.yaml --delft 44 --lwl 10",
            ],
            "compare" => ["vpp compare boat.yaml rival.pol", "vpp compare fleet.json --boat \"USA 1\""],
            "convert" => ["vpp convert First40.csv --to pol", "vpp convert J111.txt --to csv --twa 0:180:5"],
            "validate" => ["vpp validate fleet.json"],
            "hydrostatics" =>
            [
                "vpp hydrostatics hull.stl --waterline 0 --units mm",
                "vpp hydrostatics hull.obj --mass 6500 --up y",
            ],
            "stability" => ["vpp stability boat.yaml", "vpp stability boat.yaml rival.yaml --heel 0:90:10"],
            "sweep" =>
            [
                "vpp sweep boat.yaml --vary sail_area=-10%:10%:5%",
                "vpp sweep boat.yaml --vary hull.lcb=-5:-1:0.5 --vary hull.cp=0.53:0.59:0.01",
                "vpp sweep deep-v.yaml --vary planing.lcg=1.6:2.4:0.1 --speed 20,30,40",
            ],
            "sensitivity" => ["vpp sensitivity boat.yaml --course all-round --tws 8,12,16"],
            "optimize" =>
            [
                "vpp optimize boat.yaml --vary hull.lcb=-6:0 --vary sail_area=-10%:20% --max-dellenbaugh 17",
            ],
            "fit" => ["vpp fit certificate.json", "vpp fit boat.yaml --to trusted.pol --tws 8,12,16"],
            _ => [$"vpp {job} boat.yaml"],
        };
}
