using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats;

/// <summary>Reads and writes boat files.</summary>
public static class BoatFile
{
    private const string Heading = """
        A VppEngine boat file. A bare number is SI, with angles in degrees; a value may carry its unit, as in 35 ft.
        The commented keys show what is estimated for this boat. Fill in any that you know: a given value always wins.
        """;

    /// <summary>Reads a YAML or JSON boat file, or ORC JSON that holds one boat.</summary>
    /// <exception cref="InputException">The file cannot be read, or a key or value in it is wrong.</exception>
    public static BoatSpec Read(string path) => Read(path, InputSource.Disk);

    /// <summary>The same from any source, which also supplies the boat's mesh.</summary>
    /// <exception cref="InputException">The file cannot be read, or a key or value in it is wrong.</exception>
    public static BoatSpec Read(string path, InputSource source) =>
        BoatEntry.PickOne(BoatEntry.ReadAll(source, path), null, path).ReadSpec();

    /// <summary>Reads the text of a boat file.</summary>
    /// <param name="text">YAML or JSON.</param>
    /// <param name="path">The file that messages name, and that other files are found from on the disk.</param>
    /// <exception cref="InputException">A key or value is wrong.</exception>
    public static BoatSpec Parse(string text, string path = "boat.yaml") =>
        BoatReader.Read(Field.Root(TextFile.Decode(path, System.Text.Encoding.UTF8.GetBytes(text))), InputSource.Disk);

    /// <summary>Writes a commented YAML boat file, atomically.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, BoatSpec spec) => AtomicFile.Write(path, ToText(spec, string.Empty, path));

    /// <summary>Writes a boat file to start from, with her estimates as comments to fill in.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteWithEstimates(string path, Boat boat)
    {
        ArgumentNullException.ThrowIfNull(boat);
        AtomicFile.Write(path, BoatWriter.Write(boat.Spec, boat.Estimated, Heading, path));
    }

    /// <summary>The text of a boat file with her estimates as comments to fill in.</summary>
    public static string ToTextWithEstimates(Particulars boat)
    {
        ArgumentNullException.ThrowIfNull(boat);
        return BoatWriter.Write(boat.Given, boat.Estimated, Heading, string.Empty);
    }

    /// <summary>The text of a boat file.</summary>
    /// <param name="spec">The boat.</param>
    /// <param name="comment">Lines for the top of the file.</param>
    /// <param name="path">
    /// Where the file will be, so that the path of a mesh leads from there; empty where that is not known.
    /// </param>
    public static string ToText(BoatSpec spec, string comment, string path)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return BoatWriter.Write(spec, new Dictionary<string, double>(), comment, path);
    }
}
