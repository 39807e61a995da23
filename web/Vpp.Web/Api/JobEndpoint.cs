using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Reports;
using Vpp.Web.Serving;

namespace Vpp.Web.Api;

/// <summary>Answers a job with what its command prints for <c>json</c>, or with one of its files.</summary>
internal static class JobEndpoint
{
    public const string Route = "/api/v1/";
    public const string FailedHeader = "Vpp-Failed";
    public const string ErrorHeader = "Vpp-Error";
    public const string Lines = "application/x-ndjson";

    public static async Task Answer(HttpContext context, string job, WorkGate gate, ILogger<WorkGate> log)
    {
        try
        {
            await (
                JobType.Find(job) is JobType type
                    ? Run(context, type, gate)
                    : Problem.Write(
                        context,
                        StatusCodes.Status404NotFound,
                        $"{Spelling.Quote(job)} is not a job; "
                            + Spelling.Hint(job, JobType.All.Select(known => known.Name))));
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to be told.
        }
        catch (InputException error)
        {
            await Problem.Write(
                context,
                context.Items[typeof(RequestBody)] is RequestBody { HasLostLines: true }
                && error.Diagnostic.File is not null
                    ? error.Diagnostic with
                    {
                        Text = error.Diagnostic.Text + ". " + RequestBody.LostLines,
                    }
                    : error.Diagnostic);
        }
        catch (BusyException error)
        {
            context.Response.Headers.RetryAfter = "1";
            await Problem.Write(
                context,
                gate.IsStopping ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status429TooManyRequests,
                error.Message);
        }
        catch (BadHttpRequestException error)
        {
            await Problem.Write(
                context,
                error.StatusCode,
                error.StatusCode == StatusCodes.Status413PayloadTooLarge
                    ? Invariant($"the body is too large; expected at most {ServerLimits.BodyMegabytes} MB")
                    : error.Message);
        }
        catch (IOException)
        {
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            log.Fault(error);
            await Problem.Write(context, StatusCodes.Status500InternalServerError, FaultLog.Words(error));
        }
    }

    private static async Task Run(HttpContext context, JobType type, WorkGate gate)
    {
        async Task<JobCall> Read(CancellationToken cancellation)
        {
            RequestBody body = await RequestBody.Read(context.Request, cancellation);
            context.Items[typeof(RequestBody)] = body;
            return new JobCall(type, context.Request.Query, body);
        }

        // What is small, or too large by its own word, is read or refused without waiting.
        JobCall? early = context.Request.ContentLength is <= ServerLimits.WaitingBodyBytes or > ServerLimits.BodyBytes
            ? await Read(context.RequestAborted)
            : null;
        Func<Task> send = await gate.Run(
            async stop => Work(context, early ?? await Read(stop), gate.Threads, stop), context.RequestAborted);
        await send();
    }

    // Returns the sending, which needs no turn.
    private static Func<Task> Work(HttpContext context, JobCall call, int? threads, CancellationToken stop)
    {
        var jobs = new JobRunner(call.Files, threads);
        JobRequest[] requests = [.. call.Requests.SelectMany(jobs.EachBoat)];
        if (call.Download is not null && requests.Length > 1)
        {
            throw InputException.Of(
                new(
                    DiagnosticCode.Conflict,
                    Invariant($"is of one boat, and here are {requests.Length}; pick one with `boat`"))
                {
                    Key = JobCall.DownloadOption,
                });
        }

        (List<byte[]> lines, List<Diagnostic> errors, int failed, Upload? file) = ([], [], 0, null);
        foreach (
            (_, JobResult? result, Diagnostic? refusal) in requests is [JobRequest only]
                ? [new JobOutcome(only, BoundedJob.Run(jobs, only, null, stop), null)]
                : BoundedJob.RunEach(jobs, requests, null, stop))
        {
            failed += result?.Failed == false ? 0 : 1;
            errors.AddRange(result?.Errors ?? [refusal!]);
            if (result is not null && Report.Of(result).ToJsonLine() is byte[] json)
            {
                lines.Add(json);
                file = call.Download is null ? null : Downloads.Of(result, call.Download);
            }
        }

        // A search that finds no design was asked in good form.
        return lines.Count > 0 ? () => Send(context, lines, file, failed, errors.FirstOrDefault(), requests.Length > 1)
            : requests.Length > 1 ? throw InputException.Of(errors[0])
            : () => Problem.Write(context, StatusCodes.Status422UnprocessableEntity, errors[0].ToString(), errors[0]);
    }

    private static async Task Send(
        HttpContext context, List<byte[]> lines, Upload? file, int failed, Diagnostic? error, bool isMany)
    {
        HttpResponse response = context.Response;
        response.Headers[FailedHeader] = failed > 0 ? Invariant($"{failed}") : null;
        response.Headers[ErrorHeader] = error is null
            ? null
            : string.Concat(error.ToString().Take(500).Select(c => c is >= ' ' and <= '~' ? c : '?'));
        if (file is not null)
        {
            await Results.File(file.Content, Embedded.TypeOf(file.Name), file.Name).ExecuteAsync(context);
            return;
        }

        (response.ContentType, response.ContentLength) = (
            isMany ? Lines : "application/json; charset=utf-8", lines.Sum(line => (long)line.Length));
        foreach (byte[] line in lines)
        {
            await response.Body.WriteAsync(line, context.RequestAborted);
        }
    }
}
