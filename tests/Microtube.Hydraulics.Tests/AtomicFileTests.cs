using System.Runtime.Versioning;

namespace Microtube.Hydraulics.Tests;

[UnsupportedOSPlatform("windows")]
public sealed class AtomicFileTests : IDisposable
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [UnixFact]
    public void A_link_is_written_through_and_the_mode_is_kept()
    {
        string real = Existing(Private);
        string link = File.CreateSymbolicLink(Path.Combine(_folder.FullName, "link.csv"), "real.csv").FullName;

        AtomicFile.Write(link, writer => writer.Write("new"));

        Assert.Equal("real.csv", new FileInfo(link).LinkTarget);
        Assert.Equal("new", File.ReadAllText(real));
        Assert.Equal(Private, File.GetUnixFileMode(real));
    }

    [UnixFact]
    public void A_link_to_nothing_makes_its_file()
    {
        string link = File.CreateSymbolicLink(Path.Combine(_folder.FullName, "link.csv"), "later.csv").FullName;

        AtomicFile.Write(link, writer => writer.Write("new"));

        Assert.Equal("new", File.ReadAllText(Path.Combine(_folder.FullName, "later.csv")));
    }

    [UnixFact]
    public void A_read_only_file_is_left_alone()
    {
        string path = Existing(UnixFileMode.UserRead | UnixFileMode.GroupRead | UnixFileMode.OtherRead);

        Assert.Throws<UnauthorizedAccessException>(() => AtomicFile.Write(path, writer => writer.Write("new")));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [UnixFact]
    public void A_failure_leaves_an_empty_file_empty()
    {
        string path = Path.Combine(_folder.FullName, "empty.csv");
        File.WriteAllText(path, "");
        static void Fail(TextWriter writer)
        {
            writer.Write(new string('x', 10_000));
            throw new InvalidOperationException();
        }

        Assert.Throws<InvalidOperationException>(() => AtomicFile.Write(path, Fail));
        Assert.Equal("", File.ReadAllText(path));
    }

    private string Existing(UnixFileMode mode)
    {
        string path = Path.Combine(_folder.FullName, "real.csv");
        File.WriteAllText(path, "old");
        File.SetUnixFileMode(path, mode);
        return path;
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Modes and links are those of Unix." : null;
    }
}
