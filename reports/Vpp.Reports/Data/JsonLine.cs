using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Reports.Data;

/// <summary>
/// Writes one JSON document on one line, at full precision. A number that is not finite becomes null.
/// </summary>
internal sealed class JsonLine(Utf8JsonWriter writer)
{
    // A fleet's documents are written one after the other, and would each grow a buffer of their own.
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? spare;

    public static JsonWriterOptions Options => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>A result's document: its name, the body, and its warnings.</summary>
    public static byte[] Of(JobResult result, Action<JsonLine> body) =>
        Written(writer =>
        {
            var json = new JsonLine(writer);
            writer.WriteStartObject();
            body(json.Add("name", result.Name));
            json.AddNotes(result).AddWarnings(result.Warnings);
            writer.WriteEndObject();
        });

    /// <summary>As UTF-8, with its line end.</summary>
    public static byte[] Written(Action<Utf8JsonWriter> write)
    {
        (ArrayBufferWriter<byte> buffer, spare) = (spare ?? new(), null);
        buffer.ResetWrittenCount();
        using (var writer = new Utf8JsonWriter(buffer, Options))
        {
            write(writer);
        }

        spare = buffer.Capacity <= 1 << 20 ? buffer : null;
        return [.. buffer.WrittenSpan, (byte)'\n'];
    }

    public JsonLine AddNotes(JobResult result) => Add("notes", result.Notes.Select(note => note.Text));

    public JsonLine AddWarnings(IEnumerable<Diagnostic> warnings) =>
        Add("warnings", warnings.Select(warning => warning.Text));

    public JsonLine Add(string key, double? value)
    {
        writer.WritePropertyName(key);
        Write(value);
        return this;
    }

    /// <summary>With a key that is encoded already, for the rows of a table.</summary>
    public void Add(JsonEncodedText key, double? value)
    {
        writer.WritePropertyName(key);
        Write(value);
    }

    public JsonLine Add(string key, string? value)
    {
        writer.WriteString(key, value);
        return this;
    }

    public JsonLine Add(string key, bool? value)
    {
        if (value is bool flag)
        {
            writer.WriteBoolean(key, flag);
        }
        else
        {
            writer.WriteNull(key);
        }

        return this;
    }

    public JsonLine Add(string key, IEnumerable<string> values) => AddArray(key, values, writer.WriteStringValue);

    public JsonLine Add(string key, IEnumerable<double> values) => AddArray(key, values, value => Write(value));

    public JsonLine Add(string key, IEnumerable<KeyValuePair<string, double>> values) =>
        AddObject(
            key,
            json =>
            {
                foreach ((string name, double value) in values)
                {
                    json.Add(name, value);
                }
            });

    public JsonLine AddObject(string key, Action<JsonLine> body)
    {
        writer.WriteStartObject(key);
        body(this);
        writer.WriteEndObject();
        return this;
    }

    public JsonLine AddObjects<T>(string key, IEnumerable<T> items, Action<JsonLine, T> body) =>
        AddArray(
            key,
            items,
            item =>
            {
                writer.WriteStartObject();
                body(this, item);
                writer.WriteEndObject();
            });

    private JsonLine AddArray<T>(string key, IEnumerable<T> items, Action<T> write)
    {
        writer.WriteStartArray(key);
        foreach (T item in items)
        {
            write(item);
        }

        writer.WriteEndArray();
        return this;
    }

    private void Write(double? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            writer.WriteNumberValue(number + 0.0);
        }
        else
        {
            writer.WriteNullValue();
        }
    }
}
