BeforeDiscovery { . (Join-Path $PSScriptRoot 'Support.ps1') }
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    $r, $s, $x, $null = Enter-GeometrySample (Join-Path $TestDrive 'a survey')
}
AfterAll { Pop-Location }

Describe 'Test-Sps on the corpus' -Skip:$NoCorpus {
    BeforeAll {
        function Test-Demo { Test-Sps $args.ForEach({ Get-CorpusPath "text/sps/JohnWStockwellJr+SeisUnix/$_.txt" }) | Get-FindingPlace | Where-Object { $_ -notlike 'sps.missing-header*' } }
    }

    It 'finds nothing but thin headers in the sound sets' {
        Test-Demo l2rall l2sall l2xall | Should -BeNullOrEmpty
        $results = Test-Sps (Get-CorpusPath 'text/sps/stuliveshere+PySeis/*'), (Get-CorpusPath 'text/sps/mysiar+seismic-fold-calculation/*')
        $results.IsValid | Should -Be (@($true) * 6)
        $results.Findings.Rule | Sort-Object -Unique | Should -Be 'sps.missing-header', 'sps.undefined-code'
    }

    It 'finds each planted fault at its row' {
        Test-Demo l2rall l2sall l2xallERRORS | Should -Be 'sps.channel-assigned-twice 15', 'sps.channel-assigned-twice 20', 'sps.channel-count 20'
        Test-Demo l2rallNASTY | Should -Be (1..4).ForEach({ "sps.stray-text $_" })
        Test-Demo l2xallFLDR_RESET | Should -Be 'sps.not-cross-checked', 'sps.duplicate-record 18', 'sps.duplicate-record 22', 'sps.duplicate-record 26'
    }

    It 'counts the traces on lost receivers and the shots without relations as the manifest does' {
        $lost = Get-SpsRelation (Get-CorpusPath 'text/sps/JohnWStockwellJr+SeisUnix/l2xall.txt') -ReceiverLine 100 -Expand | Where-Object ReceiverPoint -in 104, 128
        $lost.Count | Should -Be 12
        Test-Demo l2rmissing l2sall l2xall | Should -Be $lost.ForEach({ "sps.unknown-receiver $($_.Row)" })
        $results = Test-Sps ('l2sall', 'l2xallFLDR_RESET').ForEach({ Get-CorpusPath "text/sps/JohnWStockwellJr+SeisUnix/$_.txt" })
        ($results[0].Findings | Where-Object Rule -eq 'sps.shot-without-relation' | Measure-Object Count -Sum).Sum | Should -Be 132
    }
}

Describe 'Test-Sps' {
    BeforeEach { Copy-Item $r, $s, $x (New-Item set -ItemType Directory -Force) -Force }

    It 'finds nothing in the sample, also under the RD' {
        Test-Sps sps/* -RuleSet RdCgi2000 | Get-FindingPlace | Should -BeNullOrEmpty
        Get-ChildItem sps | Test-Sps -Quiet | Should -Be $true, $true, $true
    }

    It 'finds <Rule> for "<Text>" in the <In> file' -ForEach @(
        @{ In = 'r01'; At = ' 1301G1'; Column = 26; Text = '0'; Rule = 'sps.field-range' }
        @{ In = 's01'; At = ' 1301E1'; Column = 75; Text = '256100'; Rule = 'sps.field-range' }
        @{ In = 's01'; At = ' 1301E1'; Column = 33; Text = '-1.0'; Rule = 'sps.field-range' }
        @{ In = 'r01'; At = ' 1301G1'; Column = 47; Text = '         '; Rule = 'sps.missing-value' }
        @{ In = 'r01'; At = ' 1301G1'; Column = 23; Text = '129'; Rule = 'sps.duplicate-point' }
        @{ In = 'r01'; At = ' 1301G1'; Column = 23; Text = '100'; Rule = 'sps.sort-order' }
        @{ In = 'r01'; At = ' 1301G1'; Column = 23; Text = '13O'; Rule = 'sps.text-name' }
        @{ In = 's01'; At = ' 1301E1'; Column = 72; Text = ' 40'; Rule = 'sps.sort-order' }
        @{ In = 'r01'; At = ' 1301G1'; Column = 27; Text = 'G2'; Rule = 'sps.undefined-code' }
        @{ In = 'x01'; At = ' 1301 '; Column = 13; Text = '2'; Rule = 'sps.undefined-code' }
        @{ In = 'r01'; At = ' 1301G1'; Column = 48; Text = '415'; Rule = 'sps.position-outlier'; Alone = $true }
        @{ In = 'r01'; At = ' 1011G1'; Column = 48; Text = '413'; Rule = 'sps.position-outlier'; Alone = $true }
        @{ In = 's01'; At = ' 1351E1'; Column = 67; Text = '2'; Rule = 'sps.elevation-outlier'; Alone = $true }
        @{ In = 'r01'; At = ' 1301G1'; Column = 47; Text = '6790248.0  414681.3'; Rule = 'coordinates.out-of-area' }
        @{ In = 'x01'; At = ' 1301 '; Column = 38; Text = '2'; Rule = 'sps.unknown-source' }
        @{ In = 'x01'; At = ' 1301 '; Column = 80; Text = '2'; Rule = 'sps.unknown-receiver'; Alone = $true }
        @{ In = 'x01'; At = ' 1301 '; Column = 43; Text = '  47'; Rule = 'sps.channel-count'; Alone = $true }
        @{ In = 'x01'; At = ' 1301 '; Column = 43; Text = '  95'; Rule = 'sps.channel-count'; Alone = $true }
        @{ In = 'x01'; At = ' 1301 '; Column = 39; Text = '  48   1'; Rule = 'sps.channel-order'; Alone = $true }
        @{ In = 'x01'; At = ' 1301 '; Column = 8; Text = '   2'; Rule = 'sps.duplicate-record'; Alone = $true }
        @{ In = 'x01'; At = ' 1301 '; Column = 8; Text = '   211RU-599822            126'; Rule = 'sps.channel-assigned-twice' }
        @{ In = 's01'; At = ' 1361E1'; Column = 23; Text = '137'; Rule = 'sps.shot-without-relation' }
        @{ In = 's01'; At = '^H00'; Column = 33; Text = 'SPS 2.1;        '; Rule = 'sps.revision-mismatch'; Alone = $true }
        @{ In = 's01'; At = '^H220'; Column = 34; Text = '69'; Rule = 'sps.header-conflict' }
        @{ In = 's01'; At = '^H241'; Column = 33; Text = 'one'; Rule = 'sps.header-format' }
        @{ In = 's01'; At = '^H18'; Column = 33; Text = 'Local;'; Rule = 'sps.no-projection'; Alone = $true }
    ) {
        $row = Copy-WithFault "sps/RU-599822.$In" "set/RU-599822.$In" $At $Column $Text
        $results = Test-Sps set/*
        $results | Where-Object Path -like "*.$In" | Get-FindingPlace | Should -Contain "$Rule $row"
        if ($Alone) { $results | Get-FindingPlace | Should -Be "$Rule $row" }
    }

    It 'lets pass <Case>' -ForEach @(
        @{ Case = 'a shorter spread'; In = 'x01'; At = ' 1301 '; Column = 43; Text = '  101RU-599822            106     115' }
        @{ Case = 'every second station, backwards'; In = 'x01'; At = ' 1301 '; Column = 43; Text = '  101RU-599822            124     106' }
        @{ Case = 'a gap in record numbers'; In = 'x01'; At = ' 1361 '; Column = 8; Text = ' 900' }
        @{ Case = 'a record number again on another tape'; In = 'x01'; At = ' 1361 '; Column = 2; Text = '2        1' }
        @{ Case = 'a blank index'; In = 'r01'; At = ' 1301G1'; Column = 26; Text = ' ' }
        @{ Case = 'an unknown time'; In = 's01'; At = ' 1301E1'; Column = 72; Text = '  0 0 0 0' }
        @{ Case = 'a shot skidded by 100 m'; In = 's01'; At = ' 1301E1'; Column = 61; Text = '3' }
        @{ Case = 'a date in H00 that holds 2.1'; In = 's01'; At = '^H00'; Column = 40; Text = '12.10.90' }
    ) {
        $null = Copy-WithFault "sps/RU-599822.$In" "set/RU-599822.$In" $At $Column $Text
        Test-Sps set/* | Get-FindingPlace | Should -BeNullOrEmpty
    }

    It 'keeps the sets of one folder apart, and checks a mixed file against itself' {
        Copy-Item $s two.s01
        Copy-Item $x two.x01
        Get-SpsPoint $r | Where-Object Point -ne 101 | Export-Sps two.r01
        (Test-Sps two.*, sps/* | Where-Object -Not IsValid).Path | Should -BeLike '*two.x01'
        Get-Content two.x01, two.s01, two.r01 | Set-Content mixed.txt
        Test-Sps mixed.txt | Get-FindingPlace | Should -Be 'sps.unknown-receiver 29'
    }

    It 'finds a set whose files are in different zones' {
        Get-SpsPoint $s | Convert-SeisCoordinate -To 32642 | Export-Sps set/RU-599822.s01 -Force
        (Test-Sps set/*).Findings.Rule | Should -Be 'sps.header-conflict'
    }

    It 'demands spheroid and projection only under the RD, and what a rule set requires' {
        Get-Content $r | Where-Object { $_ -notmatch '^H' } | Set-Content bare.r01
        Test-Sps bare.r01 -Quiet | Should -BeTrue
        (Test-Sps bare.r01 -RuleSet RdCgi2000).Findings.Where({ $_.Severity -eq 'Error' }).Rule | Should -Be 'rd.geometry-spheroid', 'rd.geometry-projection'
        Set-Content ours.yaml 'version: 1', 'extends: Standard', 'required: { Sps: [H03, H09] }'
        (Test-Sps $r -RuleSet ./ours.yaml).Findings.ForEach({ "$($_.Rule) $($_.Message)" }) | Should -BeLike 'geometry.required-header H09 has no value*'
    }

    It 'gives a result for a file of another format too' {
        $result = Test-Sps p190/*
        $result.Format, $result.Findings[0].Rule | Should -Be 'UkooaP190', 'file.wrong-format'
    }

    It 'checks a bare point among relations' {
        $null = ConvertTo-Sps $x -Destination bare.x01 -Revision 2.1 -LineMap @{ 'RU-599822' = 599822 }
        Add-Content bare.x01 'S 599822.00    125.00'
        Test-Sps bare.x01 | Get-FindingPlace | Should -Contain "sps.missing-value $((Get-Content bare.x01).Count)"
    }
}
