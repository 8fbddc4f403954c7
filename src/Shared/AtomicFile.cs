using System.Text;

namespace Microtube.Hydraulics;

/// <summary>
/// Writes a file beside its place and then moves it there, so that a failure leaves the old file whole and no
/// half-written one. A symbolic link is followed, and the file keeps its permissions.
/// </summary>
internal static class AtomicFile
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    private static readonly string[] BinaryExtensions = [".png", ".jpg", ".jpeg", ".pdf", ".xls", ".xlsx", ".docx"];

    public static void Write(string path, Action<TextWriter> write, bool byteOrderMark = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (BinaryExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException(
                $"path is {path}, but the file is text (SVG, HTML, CSV, JSON or INP); "
                    + "it must not be named as another format.",
                nameof(path)
            );
        }

        void WriteTo(Stream stream)
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(byteOrderMark), leaveOpen: true);
            write(writer);
        }

        if (TryWriteOverNothing(path, WriteTo))
        {
            return;
        }

        FileInfo target = Follow(path);
        if (!Directory.Exists(target.DirectoryName))
        {
            throw new DirectoryNotFoundException(
                $"Cannot write {path}: the folder {target.DirectoryName} does not exist."
            );
        }

        Replace(target, WriteTo);
    }

    /// <summary>
    /// Refuses a file that is read-only, and writes straight to one that holds nothing. A device or a pipe holds
    /// nothing, and must not be replaced by a file.
    /// </summary>
    private static bool TryWriteOverNothing(string path, Action<Stream> write)
    {
        using FileStream? stream = OpenIfThere(path);
        if (stream is null)
        {
            return false;
        }

        // The system lets its administrator write to anything, so the mode is checked as well.
        if (!OperatingSystem.IsWindows() && (File.GetUnixFileMode(stream.SafeFileHandle) & AnyWrite) == 0)
        {
            throw new UnauthorizedAccessException($"Cannot write {path}: the file is read-only.");
        }

        if (stream.CanSeek && stream.Length > 0)
        {
            return false;
        }

        try
        {
            write(stream);
            return true;
        }
        catch when (stream.CanSeek && stream.Length > 0)
        {
            stream.SetLength(0);
            throw;
        }
    }

    private static FileStream? OpenIfThere(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private static FileInfo Follow(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static void Replace(FileInfo target, Action<Stream> write)
    {
        string temporary = Path.Combine(target.DirectoryName!, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (FileStream stream = CreateLike(target, temporary))
            {
                write(stream);
            }

            if (OperatingSystem.IsWindows() && target.Exists)
            {
                // Unlike a move, this keeps the file's access rules.
                File.Replace(temporary, target.FullName, destinationBackupFileName: null);
                return;
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>The new file is never open to more readers than the old one, even while it is written.</summary>
    private static FileStream CreateLike(FileInfo target, string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows() || !target.Exists)
        {
            return new FileStream(path, options);
        }

        options.UnixCreateMode = target.UnixFileMode;
        var stream = new FileStream(path, options);

        // The process's mask may have taken bits off the mode.
        File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
        return stream;
    }
}
