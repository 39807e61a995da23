using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats;

/// <summary>Reads and writes boat files.</summary>
public static class BoatFile
{
    /// <summary>Reads a YAML or JSON boat file, or ORC JSON that holds one boat.</summary>
    /// <exception cref="InputException">The file cannot be read, or a key or value in it is wrong.</exception>
    public static BoatSpec Read(string path) => BoatEntry.PickOne(BoatEntry.ReadAll(path), null, path).ReadSpec();

    /// <summary>Reads the text of a boat file.</summary>
    /// <param name="text">YAML or JSON.</param>
    /// <param name="path">The file that messages name, and that other files are found from.</param>
    /// <exception cref="InputException">A key or value is wrong.</exception>
    public static BoatSpec Parse(string text, string path = "boat.yaml") =>
        BoatReader.Read(Field.Root(TextFile.Decode(path, System.Text.Encoding.UTF8.GetBytes(text))));

    /// <summary>Writes a commented YAML boat file, atomically.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, BoatSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        AtomicFile.Write(path, BoatWriter.Write(spec, new Dictionary<string, double>(), string.Empty, path));
    }
}
