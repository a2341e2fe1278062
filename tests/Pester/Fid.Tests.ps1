BeforeDiscovery { . (Join-Path $PSScriptRoot 'Support.ps1') }

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/survey" -ChannelCount 4 -SampleCount 20
    $null = New-SeisSampleSurvey "$TestDrive/two" -LineCount 2 -ShotCount 4 -ChannelCount 4 -SampleCount 20
    Push-Location "$TestDrive/survey"
    $named = @{ Line = 'RU-599822'; Media = '3590'; Contractor = 'Party 59'; Destination = "$TestDrive/RU-599822.FID"; Force = $true }
    $header = '"TOC_FID_01.00", "Party 59", "10/02/1998", "PPYYLL", "DD/MM/YYYY";'
    $first, $last = '2, 1, "RU-599822", 103, , , 1, "3590", 1,;', '3, 12, "RU-599822", 114, , , 1, "3590", 12,;'
}

AfterAll { Pop-Location }

Describe 'Get-FidRecord' {
    It 'gives the rows as they stand, or with -Expand every record' {
        (Get-FidRecord fid/RU-599822.FID).RecordType | Should -Be 2, 1, 3
        (Get-FidRecord fid/RU-599822.FID -Expand).ShotPoint | Should -Be (103..114)
    }

    It 'finds a record inside an interval' {
        $record = Get-FidRecord fid/RU-599822.FID -FieldRecord 5
        $record.ShotPoint, $record.TapeFile, $record.IsInterpolated | Should -Be 107, 5, $true
    }

    It 'reports a bad row with its place, and gives the others' {
        (Get-Content fid/RU-599822.FID) -replace '109', '1O9' | Set-Content "$TestDrive/bad.FID"
        $run = Invoke-Captured { Get-FidRecord "$TestDrive/bad.FID" }
        $run.ErrorIds | Should -Be 'fid.bad-field'
        "$($run.Errors[0])" | Should -BeLike "*bad.FID, row 3: ShotPoint (field 4) is '1O9'*"
        $run.Output.FieldRecord | Should -Be 1, 12
    }
}

Describe 'Test-FidFile' {
    It 'asks for the name of the line only under the rules of the RD' {
        Copy-Item fid/RU-599822.FID "$TestDrive/list.txt"
        (Test-FidFile fid/RU-599822.FID -RuleSet RdCgi2000).Findings | Should -BeNullOrEmpty
        Test-FidFile "$TestDrive/list.txt" -Quiet | Should -BeTrue
        (Test-FidFile "$TestDrive/list.txt" -RuleSet RdCgi2000).Findings.Rule | Should -Be 'rd.fid-name'
    }
}

Describe 'New-FidFile' {
    It 'packs the records of <name> into an interval' -ForEach @(
        @{ name = 'SEG-D paths'; make = { New-FidFile field/*.segd @named } }
        @{ name = 'piped files'; make = { Get-ChildItem field | New-FidFile @named } }
        @{ name = 'piped names'; make = { 'field/*.segd' | New-FidFile @named } }
        @{ name = 'piped records'; make = { Get-SegdRecord field/*.segd | New-FidFile @named } }
        @{ name = 'piped traces'; make = { Get-SegdTrace field/*.segd | New-FidFile @named } }
        @{ name = 'an SPS relation file'; make = { New-FidFile sps/RU-599822.x01 @named -Date 1998-02-10 } }
        @{ name = 'piped relations'; make = { Get-SpsRelation sps/RU-599822.x01 | New-FidFile @named -Date 1998-02-10 } }
        @{ name = 'SEG-D and relations together'; make = { New-FidFile field/*.segd, sps/RU-599822.x01 @named } }
    ) {
        $run = Invoke-Captured $make
        $run.Errors + $run.Warnings | Should -BeNullOrEmpty
        Get-Content $run.Output[0] | Should -Be $header, $first, $last
    }

    It 'lists only the records that are piped, not their whole files' {
        Get-SpsRelation sps/RU-599822.x01 | Where-Object FieldRecord -GT 9 | New-FidFile @named -Date 1998-02-10 | Get-FidRecord -Expand | ForEach-Object FieldRecord | Should -Be 10, 11, 12
    }

    It 'counts a SEG-Y file as one file of the tape' {
        Get-Content (New-FidFile segy/RU-599822.shots.sgy @named) | Should -Be $header, $first, $last.Replace('12,;', '1,;')
    }

    It 'refuses a stack, which has no field records' {
        (Invoke-Captured { New-FidFile segy/RU-599822.stack.sgy @named }).ErrorIds | Should -Be 'file.wrong-format', 'input.empty'
    }

    It 'adds the statuses and comments of a log, and its lost shots' {
        $log = 'FFID;SP;Status;Remarks', '3;;bad;misfire', ';;;', '5;107;;"wind; rain"', '13;115;missing;' | ConvertFrom-Csv -Delimiter ';'
        Get-Content (New-FidFile field/*.segd -Log $log @named) | Select-Object -Skip 1 | Should -Be @(
            $first
            '1, 3, "RU-599822", 105, , , 3, "3590", 3, "misfire";'
            '1, 5, "RU-599822", 107, , , 1, "3590", 5, "wind; rain";'
            $last
            '1, 13, "RU-599822", 115, , , 4, "3590", ,;'
        )
        Test-FidFile $named.Destination -RuleSet RdCgi2000 -Quiet | Should -BeTrue
    }

    It 'works from a Russian log alone, once it may transliterate' {
        $log = 'Файл,ПВ,Статус,Примечание', '1,,тест,', '2,101,брак,Отказ "ССВ"' | ConvertFrom-Csv
        (Invoke-Captured { $log | New-FidFile @named -Date 1998-02-10 }).ErrorIds | Should -Be 'value.does-not-fit'
        $records = $log | New-FidFile @named -Date 1998-02-10 -Transliterate | Get-FidRecord
        $records.Status | Should -Be 5, 3
        $records[1].Comment | Should -BeExactly "Otkaz 'SSV'"
    }

    It 'warns of a column that it does not use, and of what the RD wants and it lacks' {
        $run = Invoke-Captured { 'FFID,Shotpt', '1,101' | ConvertFrom-Csv | New-FidFile -Line A -Destination "$TestDrive/A.FID" }
        $run.Warnings -join ' ' | Should -BeLike '*Shotpt*no contractor*no date*without a shot point*'
    }

    It 'writes its own records back the same, also through CSV' {
        $original = Get-Content fid/RU-599822.FID
        Get-Content (Get-FidRecord fid/RU-599822.FID | New-FidFile -Destination "$TestDrive/a.FID") | Should -Be $original
        Get-Content (Get-FidRecord fid/RU-599822.FID | ConvertTo-Csv | ConvertFrom-Csv | New-FidFile -Destination "$TestDrive/b.FID" -Date 1998-02-10) | Should -Be $original
    }

    It 'refuses half an interval' {
        (Invoke-Captured { Get-FidRecord fid/RU-599822.FID | Select-Object -First 2 | New-FidFile @named }).ErrorIds | Should -Be 'fid.broken-interval'
    }

    It 'writes a file a line into a folder, and never two lines into one file' {
        (Invoke-Captured { New-FidFile ../two/field/*.segd -Destination "$TestDrive/both.FID" -Contractor P }).ErrorIds | Should -Be 'fid.several-lines'
        (New-FidFile ../two/field/*.segd -Destination (New-Item "$TestDrive/out" -Type Directory) -Contractor P).Name | Should -Be '599822.FID', '599823.FID'
        $run = Invoke-Captured { New-FidFile ../two/field/*.segd @named }
        $run.Warnings | Should -BeLike '*4 records of other lines*'
        (Get-FidRecord $named.Destination -Expand).FieldRecord | Should -Be (1..4)
    }

    It 'marks a record that is cut short as bad' {
        [IO.File]::WriteAllBytes("$TestDrive/cut.segd", [IO.File]::ReadAllBytes("$TestDrive/survey/field/0001.segd")[0..700])
        (Invoke-Captured { New-FidFile "$TestDrive/cut.segd" @named }).ErrorIds | Should -Be 'segd.truncated'
        (Get-FidRecord $named.Destination).Status | Should -Be 3
    }

    It 'honours -WhatIf, and never writes over its input' {
        New-FidFile field/*.segd -Destination "$TestDrive/whatif.FID" -WhatIf
        "$TestDrive/whatif.FID" | Should -Not -Exist
        (Invoke-Captured { New-FidFile field/*.segd -Destination field/0001.segd -Contractor P -Force }).ErrorIds | Should -Be 'file.same-as-input'
    }

    It 'lists the records of <file>' -Skip:$NoCorpus -ForEach @(Get-CorpusEntry segd | Where-Object file -NotLike '*header_3*') -AllowNullOrEmptyForEach {
        $source = Get-CorpusPath "segd/$file"
        $run = Invoke-Captured { New-FidFile $source @named }
        $run.Errors | Should -BeNullOrEmpty
        (Get-FidRecord $named.Destination -Expand).FieldRecord | Should -Be (Get-SegdRecord $source -WarningAction Ignore).FieldRecord
    }
}
