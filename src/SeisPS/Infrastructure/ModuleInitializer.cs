using System.Reflection;
using System.Runtime.Loader;

namespace SeisPS.Infrastructure;

/// <summary>
/// Loads SeisPS.Libraries and its packages from bin/lib into a context of their own, so that another module's
/// version of YamlDotNet neither breaks ours nor is broken by it.
/// </summary>
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    // Hooked once and never unhooked: other runspaces of the process may still use the module.
    private static readonly Lazy<LibraryContext> Context = new(() =>
    {
        var context = new LibraryContext(Path.Combine(Path.GetDirectoryName(typeof(ModuleInitializer).Assembly.Location) ?? "", "lib"));
        AssemblyLoadContext.Default.Resolving += (_, name) => name.Name == "SeisPS.Libraries" ? context.LoadFromAssemblyName(name) : null;
        return context;
    });

    public void OnImport() => _ = Context.Value;

    private sealed class LibraryContext(string folder) : AssemblyLoadContext("SeisPS.Libraries")
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Path.Combine(folder, assemblyName.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
