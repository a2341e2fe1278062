BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')

    # Runs a command in a new PowerShell, outside the checkout, for a user whose home is the folder.
    function Invoke-AsNewUser($Folder, $Command) {
        $null = [IO.Directory]::CreateDirectory($Folder)
        $program, $arguments = Get-PowerShellCommand
        $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] (@($arguments) + '-Command' + "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; $Command"))
        $start.WorkingDirectory, $start.RedirectStandardOutput, $start.RedirectStandardError = $Folder, $true, $true
        $start.Environment['DOTNET_CLI_HOME'] = $env:DOTNET_CLI_HOME ?? $HOME
        $start.Environment['HOME'] = $Folder
        # A build server that outlived the build would keep the output open.
        $start.Environment['MSBUILDDISABLENODEREUSE'] = '1'
        foreach ($name in 'PSModulePath', 'XDG_DATA_HOME', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME') { $null = $start.Environment.Remove($name) }
        $process = [Diagnostics.Process]::Start($start)
        $errors, $output = $process.StandardError.ReadToEndAsync(), $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()
        $process.ExitCode | Should -Be 0 -Because "$output $($errors.Result)"
        $output.Trim() -split '\r?\n'
    }

    # The main job, with no Import-Module.
    function Assert-Installed($Folder) {
        $verdict, $base, $examples, $topic = Invoke-AsNewUser $Folder @'
$null = New-SeisSampleSurvey survey
Test-SeisArchive survey -RuleSet RdCgi2000 | Export-SeisReport report.json
(Get-Content report.json | ConvertFrom-Json).Verdict
(Get-Module SeisPS).ModuleBase
@((Get-Help Test-SeisArchive).examples.example).Count
@(Get-Help about_SeisPS_RuleSets)[0].Name
'@
        $verdict | Should -Be 'Passed'
        $base | Should -BeLike "*$(Split-Path $Folder -Leaf)/.local/share/powershell/Modules/SeisPS/$((Get-Module SeisPS).Version)"
        [int] $examples | Should -BeGreaterThan 1
        $topic | Should -Be 'about_SeisPS_RuleSets'
        Join-Path $base 'THIRD-PARTY-NOTICES.md' | Should -Exist
    }
}

Describe 'The package' {
    It 'has a notice, with the version, for each library that it carries' {
        $notices = Get-Content -LiteralPath (Join-Path $RepositoryRoot 'THIRD-PARTY-NOTICES.md') -Raw
        $packages = ([xml] (Get-Content -LiteralPath (Join-Path $RepositoryRoot 'Directory.Packages.props'))).Project.ItemGroup.PackageVersion
        foreach ($library in Get-ChildItem -LiteralPath (Join-Path $RepositoryRoot 'bin/lib') | Where-Object Name -NotLike 'SeisPS.*') {
            $notices | Should -BeLike "*| $($library.Name) | $($packages.Where({ $_.Include -like "$($library.BaseName)*" }).Version) |*"
        }
    }

    It 'has one version in the manifest and the assemblies' {
        [SeisPS.Formats.SeisFormat].Assembly.GetName().Version.ToString(3) | Should -Be "$((Get-Module SeisPS).Version)"
    }
}

# Windows finds a user's folders without HOME, so these would install for real.
Describe 'Installation' -Skip:$IsWindows {
    It 'works with Install-PSResource from a folder' -Skip:(-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
        $user = Join-Path $TestDrive 'package user'
        $null = Invoke-AsNewUser $user @"
& '$((Join-Path $RepositoryRoot 'build/Package.ps1') -replace "'", "''")' -Path (Join-Path `$PWD 'repository')
Register-PSResourceRepository Local -Uri (Join-Path `$PWD 'repository') -Trusted
Unregister-PSResourceRepository PSGallery
Install-PSResource SeisPS -Repository Local
"@
        Assert-Installed $user
    }

    It 'works from a clone of a git URL, also over an earlier installation' -Skip:(-not (Get-Command git -ErrorAction Ignore)) {
        # The origin is made of the files as they are now, committed or not.
        $user, $origin = (Join-Path $TestDrive 'git user'), (Join-Path $TestDrive 'origin')
        git init -q $origin
        git -C $RepositoryRoot "--git-dir=$origin/.git" --work-tree=. add -A
        git -C $origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm 'SeisPS'
        $null = Invoke-AsNewUser $user @"
git clone -q 'file://$origin' 'Сейс PS'
& './Сейс PS/build.ps1' -Task Install
& './Сейс PS/build/Install.ps1'
Remove-Item 'Сейс PS' -Recurse -Force
"@
        Assert-Installed $user
        Get-ChildItem -LiteralPath (Join-Path $user '.local/share/powershell/Modules/SeisPS') | Should -HaveCount 1
    }
}

Describe 'Another version of YamlDotNet' {
    It 'can be loaded <_> ours, and both work' -ForEach 'before', 'after' {
        $other = Join-Path (Get-PackageFolder) 'yamldotnet/13.7.1/lib/netstandard2.1/YamlDotNet.dll'
        $steps = "Add-Type -LiteralPath '$other'; [YamlDotNet.Serialization.Deserializer]::new().Deserialize('a: theirs', [hashtable]).a",
        "Import-Module '$ModuleManifest'; (Get-SeisRule velocity.too-fast -RuleSet '$(Join-Path $RepositoryRoot 'tests/fixtures/rule-set.v1.yaml')').Tolerance"
        if ($_ -eq 'after') { [array]::Reverse($steps) }
        $versions = "[AppDomain]::CurrentDomain.GetAssemblies().GetName().Where({ `$_.Name -eq 'YamlDotNet' }).Version.Major"
        Invoke-AsNewUser $TestDrive ($steps + $versions -join '; ') | Sort-Object | Should -Be '13', '18', '2500', 'theirs'
    }
}
