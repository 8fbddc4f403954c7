using System.Text;

namespace Microtube.Hydraulics;

/// <summary>
/// Writes a file beside its place and then moves it there, so that a failure leaves the old file whole and no
/// half-written one.
/// </summary>
internal static class AtomicFile
{
    private static readonly string[] BinaryExtensions = [".png", ".jpg", ".jpeg", ".pdf", ".xls", ".xlsx", ".docx"];

    public static void Write(string path, Action<TextWriter> write, bool byteOrderMark = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (BinaryExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException(
                $"path is {path}, but the file is text (SVG, HTML, CSV or INP); "
                    + "it must not be named as another format.",
                nameof(path)
            );
        }

        string target = Path.GetFullPath(path);
        string folder = Path.GetDirectoryName(target) ?? target;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"Cannot write {path}: the folder {folder} does not exist.");
        }

        string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var writer = new StreamWriter(temporary, append: false, new UTF8Encoding(byteOrderMark)))
            {
                write(writer);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
