using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SeisPS.Formats.Files;

/// <summary>What the system knows of a file and .NET does not tell.</summary>
/// <param name="IsPlain">False for a pipe, a device or a socket.</param>
/// <param name="Names">How many hard links lead to its bytes.</param>
internal readonly record struct FileStatus(bool IsPlain, long Names)
{
    private const int TypeMask = 0xF000, PlainType = 0x8000;

    /// <summary>Null where there is no such file, or the system does not say. Symbolic links are followed.</summary>
    public static FileStatus? Of(string path)
    {
        try
        {
            if (OperatingSystem.IsWindows())
                return OnWindows(path);
            byte[] name = Encoding.UTF8.GetBytes(path + '\0');
            return OperatingSystem.IsLinux() ? OnLinux(name) : OnMacOS(name);
        }
        catch (Exception error) when (
            error is EntryPointNotFoundException or DllNotFoundException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // Unlike struct stat, struct statx is the same on every processor.
    private static FileStatus? OnLinux(byte[] name)
    {
        const int CurrentFolder = -100, TypeAndLinks = 0x5, LinksAt = 16, ModeAt = 28;
        byte[] status = new byte[256];
        if (Statx(CurrentFolder, name, 0, TypeAndLinks, status) != 0)
            return null;
        return new(
            (BitConverter.ToUInt16(status, ModeAt) & TypeMask) == PlainType, BitConverter.ToUInt32(status, LinksAt));
    }

    private static FileStatus? OnMacOS(byte[] name)
    {
        const int ModeAt = 4, LinksAt = 6;
        byte[] status = new byte[256];
        if (!OperatingSystem.IsMacOS())
            return null;
        bool isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        if ((isIntel ? StatOnIntel(name, status) : Stat(name, status)) != 0)
            return null;
        return new(
            (BitConverter.ToUInt16(status, ModeAt) & TypeMask) == PlainType, BitConverter.ToUInt16(status, LinksAt));
    }

    private static FileStatus? OnWindows(string path)
    {
        const int LinksAt = 40;
        byte[] information = new byte[52];
        using SafeFileHandle file =
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return GetFileInformationByHandle(file, information)
            ? new(true, BitConverter.ToUInt32(information, LinksAt))
            : null;
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, byte[] status);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int Stat(byte[] path, byte[] status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int StatOnIntel(byte[] path, byte[] status);

    [DllImport("kernel32")]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, byte[] information);
}
