using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.OpenApi;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Api;

/// <summary>The OpenAPI document. Its operations and parameters are the jobs and their options.</summary>
internal static class ApiDocument
{
    private static OpenApiSchema Text => new() { Type = JsonSchemaType.String };

    private static OpenApiSchema Bytes => new() { Type = JsonSchemaType.String, Format = "binary" };

    public static async Task<IResult> Write(ServerOptions server)
    {
        var document = new OpenApiDocument
        {
            Info = new()
            {
                Title = "VppEngine",
                Version = "1",
                Description =
                    "Each job answers with what its command prints as JSON. Speeds are in knots and angles in degrees. "
                    + Invariant($"A request may have {ServerLimits.BodyMegabytes} MB, {ServerLimits.Points} points, ")
                    + Invariant($"{ServerLimits.Variants} variants and {ServerLimits.Boats} boats, ")
                    + Invariant($"and take {ServerLimits.Seconds} s."),
            },
            Paths = [],
        };
        document.AddComponent<IOpenApiSchema>("Result", Result());
        document.AddComponent<IOpenApiSchema>("Problem", Refusal());
        foreach (JobType type in JobType.All)
        {
            document.Paths[JobEndpoint.Route + type.Name] = new OpenApiPathItem
            {
                Operations = new() { [HttpMethod.Post] = Operation(type, document) },
            };
        }

        document.Paths["/health"] = new OpenApiPathItem
        {
            Operations = new()
            {
                [HttpMethod.Get] = new()
                {
                    OperationId = "health",
                    Summary = "Whether the server is up, and how many jobs run and wait",
                    Responses = new() { ["200"] = new OpenApiResponse { Description = "It is up" } },
                },
            },
        };
        if (server.Token is not null)
        {
            document.AddComponent<IOpenApiSecurityScheme>(
                "token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }];
        }

        return Results.Text(
            await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_0), "application/json; charset=utf-8");
    }

    private static OpenApiOperation Operation(JobType type, OpenApiDocument document)
    {
        OpenApiResponse Response(string description, string schema, params string[] types) =>
            new() { Description = description, Content = Content(new OpenApiSchemaReference(schema, document), types) };

        JobOption? subject = JobCall.Subject(type);
        OpenApiResponse done = Response(
            "The result, on one line; for many boats, a line for each",
            "Result",
            "application/json",
            JobEndpoint.Lines);
        done.Headers = new Dictionary<string, IOpenApiHeader>
        {
            [JobEndpoint.FailedHeader] = new OpenApiHeader
            {
                Description = "How many boats gave no result, or only a part",
                Schema = new OpenApiSchema { Type = JsonSchemaType.Integer },
            },
            [JobEndpoint.ErrorHeader] = new OpenApiHeader
            {
                Description = "Why the first of them was refused",
                Schema = Text,
            },
        };
        return new()
        {
            OperationId = type.Name,
            Summary = type.Summary,
            Parameters =
            [
                .. type.Options.Where(option => !JobCall.TakesFile(option) && option.Name != "no_plots")
                    .Select(option => Parameter(option.Name, option.Description, SchemaOf(option), option.IsRequired)),
                Parameter(
                    JobCall.NameOption, "The name of the file that a bare body is, for messages and results", Text),
                Parameter(
                    JobCall.DownloadOption,
                    "Answer with this file instead, such as router.pol, polar.png, fitted.yaml or boat.yaml",
                    Text),
            ],
            RequestBody = Body(type, subject),
            Responses = new()
            {
                ["200"] = done,
                ["400"] = Response("Bad input", "Problem", Problem.ContentType),
                ["413"] = Response("Too much", "Problem", Problem.ContentType),
                ["422"] = Response("A search found no design", "Problem", Problem.ContentType),
                ["429"] = Response("Too many jobs are waiting", "Problem", Problem.ContentType),
            },
        };
    }

    private static OpenApiRequestBody Body(JobType type, JobOption? subject)
    {
        Dictionary<string, IOpenApiSchema> parts = type
            .Options.Where(JobCall.TakesFile)
            .ToDictionary(
                option => option.Name,
                IOpenApiSchema (option) =>
                    Described(option.Kind == OptionKind.Files ? ListOf(Bytes) : Bytes, option.Description));
        if (subject is null)
        {
            parts[JobCall.BoatPart] = Described(Bytes, "A boat file, or ORC JSON");
        }

        parts["file"] = Described(ListOf(Bytes), "Files that a boat file names, such as her mesh");
        Dictionary<string, IOpenApiMediaType> content = Content(Bytes, "application/octet-stream");
        content["multipart/form-data"] = new OpenApiMediaType { Schema = ObjectOf(parts) };
        return new()
        {
            Description = subject?.Description ?? "A boat file in YAML or JSON, or ORC JSON",
            Required = type.Name != "new",
            Content = content,
        };
    }

    // A number is text, since it may carry its unit.
    private static OpenApiSchema SchemaOf(JobOption option) =>
        option.Kind switch
        {
            OptionKind.Switch => new() { Type = JsonSchemaType.Boolean },
            OptionKind.Word => new()
            {
                Type = JsonSchemaType.String,
                Enum = [.. option.Choices.Select(choice => (JsonNode)choice)],
            },
            OptionKind.Texts or OptionKind.Assignments => ListOf(Described(Text, option.Placeholder)),
            OptionKind.Number => Described(
                Text, Invariant($"A number from {option.Min} to {option.Max}, perhaps with a unit")),
            OptionKind.Numbers => Described(
                Text, Invariant($"6,8,10 or FROM:TO:STEP, each from {option.Min} to {option.Max}")),
            _ => Text,
        };

    private static OpenApiSchema Result() =>
        Described(
            ObjectOf(
                new()
                {
                    ["name"] = Text,
                    ["warnings"] = ListOf(Text),
                    ["notes"] = ListOf(Text),
                }),
            "The other keys are those of the job, as the manual lists them. Each ends in its unit.");

    private static OpenApiSchema Refusal()
    {
        OpenApiSchema whole = new() { Type = JsonSchemaType.Integer | JsonSchemaType.Null },
            maybe = new() { Type = JsonSchemaType.String | JsonSchemaType.Null };
        OpenApiSchema error = ObjectOf(
            new()
            {
                ["code"] = Text,
                ["file"] = maybe,
                ["line"] = whole,
                ["key"] = maybe,
                ["text"] = Text,
            });
        return ObjectOf(
            new()
            {
                ["title"] = Text,
                ["status"] = whole,
                ["detail"] = Text,
                ["errors"] = ListOf(error),
            });
    }

    private static OpenApiParameter Parameter(
        string name, string description, OpenApiSchema schema, bool isRequired = false) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Query,
            Description = description,
            Schema = schema,
            Required = isRequired,
        };

    private static Dictionary<string, IOpenApiMediaType> Content(IOpenApiSchema schema, params string[] types) =>
        types.ToDictionary(type => type, IOpenApiMediaType (_) => new OpenApiMediaType { Schema = schema });

    private static OpenApiSchema ListOf(OpenApiSchema item) => new() { Type = JsonSchemaType.Array, Items = item };

    private static OpenApiSchema ObjectOf(Dictionary<string, IOpenApiSchema> properties) =>
        new() { Type = JsonSchemaType.Object, Properties = properties };

    private static OpenApiSchema Described(OpenApiSchema schema, string description)
    {
        schema.Description = description;
        return schema;
    }
}
