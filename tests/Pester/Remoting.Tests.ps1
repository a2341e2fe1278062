# The recipe of about_SeisPS_Archive, against an sshd of the test's own: its keys, a free port, and 127.0.0.1 only.
BeforeDiscovery {
    $NoSshd = $IsWindows -or -not (Test-Path /usr/sbin/sshd) -or @(Get-Command ssh, ssh-keygen -CommandType Application -ErrorAction Ignore).Count -lt 2
}

Describe 'Test-SeisArchive through Invoke-Command' -Skip:$NoSshd {
    BeforeAll {
        . (Join-Path $PSScriptRoot 'Support.ps1')
        $ssh = [IO.Directory]::CreateTempSubdirectory('seisps-sshd-').FullName
        'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$ssh/$_" }
        $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $listener.Start()
        $port = $listener.LocalEndpoint.Port
        $listener.Stop()

        # A script, since sshd splits the command of a subsystem at blanks and passes on no environment.
        $command = (Get-PowerShellCommand | ForEach-Object { "'$($_ -replace "'", "'\''")'" }) -join ' '
        Set-Content "$ssh/start" "#!/bin/sh`nexport DOTNET_ROOT='$env:DOTNET_ROOT' HOME='$ssh' POWERSHELL_TELEMETRY_OPTOUT=1`nexec $command -sshs"
        [IO.File]::SetUnixFileMode("$ssh/start", 'UserRead, UserExecute')
        Set-Content "$ssh/known_hosts" "[127.0.0.1]:$port $(Get-Content "$ssh/host.pub")"
        Set-Content "$ssh/sshd_config" @(
            "ListenAddress 127.0.0.1:$port", "HostKey $ssh/host", "AuthorizedKeysFile $ssh/user.pub", 'PidFile none', 'StrictModes no', 'UsePAM no'
            'PasswordAuthentication no', 'KbdInteractiveAuthentication no', 'DisableForwarding yes', 'PermitUserRC no', "Subsystem powershell $ssh/start"
        )
        # As root, sshd wants the folder that its service makes at boot.
        if ([Environment]::IsPrivilegedProcess) { $null = [IO.Directory]::CreateDirectory('/run/sshd') }
        $server = Start-Process /usr/sbin/sshd '-D', '-f', "$ssh/sshd_config", '-E', "$ssh/log" -PassThru
        $deadline = [datetime]::UtcNow.AddSeconds(30)
        while (-not ((Test-Path "$ssh/log") -and (Select-String 'Server listening' "$ssh/log" -Quiet))) {
            if ($server.HasExited -or [datetime]::UtcNow -gt $deadline) { throw "sshd did not start: $(Get-Content "$ssh/log" -ErrorAction Ignore)" }
            Start-Sleep -Milliseconds 50
        }

        $null = New-SeisSampleSurvey "$TestDrive/north" -ChannelCount 4 -SampleCount 20
        $null = New-SeisSampleSurvey "$TestDrive/south" -ChannelCount 4 -SampleCount 20
        Remove-Item "$TestDrive/south/field/0005.segd"
        $connection = @{
            HostName = '127.0.0.1'; Port = $port; UserName = [Environment]::UserName; KeyFilePath = "$ssh/user"; ConnectingTimeout = 120000
            Options = @{ UserKnownHostsFile = "$ssh/known_hosts"; BatchMode = 'yes'; IdentitiesOnly = 'yes' }
        }
        $remote = foreach ($folder in "$TestDrive/north", "$TestDrive/south") {
            Invoke-Command @connection -ErrorAction Stop {
                Import-Module $using:ModuleManifest
                Test-SeisArchive $using:folder -RuleSet RdCgi2000
            }
        }
        $local = Test-SeisArchive "$TestDrive/north", "$TestDrive/south" -RuleSet RdCgi2000
    }

    AfterAll {
        if ($server -and -not $server.HasExited) { $server.Kill($true); $server.WaitForExit() }
        if ($ssh) { Remove-Item -LiteralPath $ssh -Recurse -Force }
    }

    It 'brings back results whose findings are still objects' {
        $remote[0].PSTypeNames[0] | Should -BeLike 'Deserialized.*ArchiveFileResult'
        ($remote | Where-Object Verdict).Verdict | Should -Be 'Passed', 'Failed'
        $finding = $remote[-1].Findings | Where-Object Rule -EQ 'archive.record-not-present'
        $finding.Message, $finding.Row | Should -Be 'record 5 of line RU-599822 is not in SEG-D.', 2
        @($remote.Findings | Where-Object Severity -EQ Error).Count | Should -Be 2
        @($remote | Where-Object Kind -EQ FieldData | Where-Object Format -EQ Segd).Count | Should -Be 23
    }

    It 'shows them in the same table as local ones' {
        ($remote | Format-Table -HideTableHeaders | Out-String -Width 200) -replace '127\.0\.0\.1' -replace '\s+', ' ' |
            Should -Be (($local | Format-Table -HideTableHeaders | Out-String -Width 200) -replace '\s+', ' ')
    }

    It 'merges the results of both sessions into the report that a local check gives' {
        $remote | Export-SeisReport "$TestDrive/remote.csv"
        $local | Export-SeisReport "$TestDrive/local.csv"
        $rows = { Import-Csv $args[0] | ForEach-Object { "$($_.Path) $($_.Severity) $($_.Rule) $($_.Row) $($_.Message)" } }
        & $rows "$TestDrive/remote.csv" | Should -Be (& $rows "$TestDrive/local.csv")
        & $rows "$TestDrive/remote.csv" | Select-String 'record 5 of line' | Should -HaveCount 1
    }
}
