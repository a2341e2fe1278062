# What the build scripts, the benchmarks and the Pester tests share.

$RepositoryRoot = Split-Path $PSScriptRoot
$ModuleManifest = Join-Path $RepositoryRoot 'SeisPS.psd1'

# The command that starts this PowerShell again. As a .NET tool it is 'dotnet pwsh.dll', and no pwsh is on the PATH.
function Get-PowerShellCommand {
    [OutputType([string[]])]
    param()
    $process = [Environment]::ProcessPath
    $library = if ([IO.Path]::GetFileNameWithoutExtension($process) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    @($process; $library; '-NoProfile') | Where-Object { $_ }
}

# Where restoring the test project puts Pester and the other packages.
function Get-PackageFolder {
    [OutputType([string])]
    param()
    (& dotnet nuget locals global-packages --list) -replace '^.*?:\s+'
}

function Invoke-Dotnet {
    param([Parameter(Mandatory)] [string[]] $Arguments)
    & dotnet @Arguments
    if ($LASTEXITCODE -ne 0) { throw "dotnet $($Arguments[0]) failed with exit code $LASTEXITCODE." }
}

# Runs a script of this folder in a process of its own, since a process cannot unload the module to build it again.
# Ends the build with the script's exit code if it fails, so that the script's own last line stays the last.
function Invoke-BuildScript {
    param([Parameter(Mandatory)] [string] $Name, [hashtable] $Parameters = @{})
    $program, $arguments = Get-PowerShellCommand
    $named = foreach ($entry in $Parameters.GetEnumerator()) {
        if ($entry.Value) { "-$($entry.Key)"; $entry.Value }
    }
    & $program @(@($arguments) + '-File' + (Join-Path $PSScriptRoot $Name) + @($named))
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}

# Builds a project or solution, and shows the compiler's output only if it fails.
function Build-Project {
    param([Parameter(Mandatory)] [string] $Path, [string[]] $Options = @('-c', 'Release'))
    $output = & dotnet build $Path @Options -v quiet -nologo -tl:off 2>&1
    if ($LASTEXITCODE -eq 0) { return }
    $output | ForEach-Object { "$_" } | Select-Object -Unique | Out-Host
    throw "$Path does not build."
}

# A Python that has these modules, or nothing. Debian's is not always the first on the PATH.
function Find-Python {
    [OutputType([string])]
    param([string[]] $Module)
    foreach ($python in Get-Command python3, python -CommandType Application -All -ErrorAction Ignore) {
        $null = & $python.Source -c "import $($Module -join ', ')" 2>&1
        if ($LASTEXITCODE -eq 0) { return $python.Source }
    }
}
