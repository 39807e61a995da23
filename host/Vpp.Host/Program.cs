using System.Text;
using Vpp.Host;

using var warmUp = new WarmUp(args);
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

using Stream bytes = Console.OpenStandardOutput();
using var output = new StreamWriter(bytes, utf8) { AutoFlush = true };
using var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return Cli.Run(
    args,
    new Terminal(
        TextWriter.Synchronized(output), TextWriter.Synchronized(error), IsInteractive: !Console.IsErrorRedirected)
    {
        OutBytes = bytes,
    });
