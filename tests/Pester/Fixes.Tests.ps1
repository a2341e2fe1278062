# The commands that a report groups findings under, each run on a fault that it is said to mend.
BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/sample" -SampleCount 50
    $stack, $fid = 'segy/RU-599822.stack.sgy', 'fid/RU-599822.FID'
    $PSDefaultParameterValues = @{ '*:Confirm' = $false; '*:WarningAction' = 'Ignore' }

    function Get-BrokenRule {
        $findings = (Test-SeisArchive . -RuleSet RdCgi2000).Findings
        $findings.Where({ $_.Severity -ne 'Info' }).Rule | Sort-Object -Unique
    }

    function Convert-Stack([scriptblock] $Conversion) {
        & $Conversion
        Move-Item new.sgy $stack -Force
    }
}

Describe 'The fix of' {
    BeforeEach {
        Push-Location (Copy-Item "$TestDrive/sample" "$TestDrive/$(New-Guid)" -Recurse -PassThru)[0].FullName
    }

    AfterEach { Pop-Location }

    It '<Rules> mends it' -ForEach @(
        @{
            Rules = 'rd.cdp-gap', 'rd.segy-sample-format', 'rd.stack-sequence'
            Break = {
                Convert-Stack {
                    Get-SegYTrace $stack | Where-Object Cdp -NE 5 |
                        ConvertTo-SegY -Destination new.sgy -SampleFormat Ieee
                }
                Set-SegYTraceHeader $stack -Field @{ SequenceInLine = 7; SequenceInFile = 7 }
            }
            Mend  = { Convert-Stack { ConvertTo-SegY $stack new.sgy -RuleSet RdCgi2000 -FillGaps } }
        }
        @{
            Rules = 'archive.stack-not-tied'
            Break = {
                Set-SegYTraceHeader $stack -Field @{
                    CdpX = 414100; SourceX = 414100; ReceiverX = 414100
                    CdpY = 6790040; SourceY = 6790040; ReceiverY = 6790040
                }
            }
            Mend  = { Convert-Stack { ConvertTo-SegY $stack new.sgy -Geometry sps/* -ReplacePositions } }
        }
        @{
            Rules = 'rd.stack-position'
            Break = { Set-SegYTraceHeader $stack -Field @{ ReceiverX = 414000 } }
            Mend  = { Set-SegYTraceHeader $stack -Field @{ ReceiverX = { $_.CdpX } } }
        }
        @{
            Rules = 'rd.card-untrue'
            Break = { Set-SegYHeader $stack -Card @{ 36 = 'SP 900 = CDP 1' } }
            Mend  = { Set-SegYHeader $stack -Card @{ 36 = "SP $((Get-SegYTrace $stack -Cdp 1).ShotPoint) = CDP 1" } }
        }
        @{
            Rules = 'rd.fid-missing'
            Break = { Remove-Item $fid }
            Mend  = { New-FidFile field/* -Line RU-599822 -Media 3590 -Contractor 'Party 59' -Destination $fid }
        }
        @{
            Rules = 'rd.line-name'
            Break = { Rename-SeisLine . -Line RU-599822 -NewName 599822 }
            Mend  = { Rename-SeisLine . -Line 599822 -Owner RU }
        }
        @{
            Rules = 'archive.point-missing'
            Break = { (Get-Content p190/RU-599822.p190) -notmatch '^[SX]RU-599822 +129' | Set-Content p190/RU-599822.p190 }
            Mend  = { ConvertTo-Ukooa sps/* -Destination p190/RU-599822.p190 -Force }
        }
    ) {
        $null = & $Break
        $broken = Get-BrokenRule
        $Rules | ForEach-Object { $broken | Should -Contain $_ }
        $null = & $Mend
        Get-BrokenRule | Should -BeNullOrEmpty
    }
}

Describe 'The fixes of all rules' {
    It 'name only cmdlets and parameters that exist' {
        $ours = (Get-Module SeisPS).ExportedCmdlets
        $calls = (Get-SeisRule).Fix | Select-String '\b([A-Z][a-zA-Z]+-(?:Se|Sp|Sd|Uk|Fid|Sta)\w+)((?: -[A-Z]\w+(?: [A-Z0-9]\w*)?)*)' -AllMatches
        $calls.Matches.Count | Should -BeGreaterThan 100
        foreach ($call in $calls.Matches) {
            $ours.Keys | Should -Contain $call.Groups[1].Value
            foreach ($word in $call.Groups[2].Value.Split(' ') -like '-*') {
                $ours[$call.Groups[1].Value].Parameters.Keys | Should -Contain $word.Substring(1) -Because $call.Value
            }
        }
    }
}
