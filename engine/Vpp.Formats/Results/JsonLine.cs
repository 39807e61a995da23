using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Vpp.Formats.Results;

/// <summary>Writes one JSON document on one line, at full precision. A number that is not finite becomes null.</summary>
internal sealed class JsonLine(Utf8JsonWriter writer)
{
    public static string Of(string name, IEnumerable<string> warnings, Action<JsonLine> body) => Of(json =>
    {
        json.Add("name", name);
        body(json);
        json.Add("warnings", warnings);
    });

    public static string Of(Action<JsonLine> body)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writer.WriteStartObject();
            body(new JsonLine(writer));
            writer.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public JsonLine Add(string key, double? value)
    {
        writer.WritePropertyName(key);
        Write(value);
        return this;
    }

    public JsonLine Add(string key, string? value)
    {
        writer.WriteString(key, value);
        return this;
    }

    public JsonLine Add(string key, bool? value)
    {
        writer.WritePropertyName(key);
        writer.WriteRawValue(value is bool flag ? (flag ? "true" : "false") : "null");
        return this;
    }

    public JsonLine Add(string key, IEnumerable<string> values) => AddArray(key, values, writer.WriteStringValue);

    public JsonLine Add(string key, IEnumerable<double> values) => AddArray(key, values, value => Write(value));

    public JsonLine Add(string key, IEnumerable<double?> values) => AddArray(key, values, Write);

    public JsonLine Add(string key, IEnumerable<KeyValuePair<string, double>> values) => AddObject(key, json =>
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

    public JsonLine AddObjects<T>(string key, IEnumerable<T> items, Action<JsonLine, T> body) => AddArray(key, items, item =>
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
