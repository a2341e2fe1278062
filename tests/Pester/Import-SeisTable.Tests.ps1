BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $noWriters = -not (Find-Python openpyxl, xlwt)
}
BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $WarningPreference = 'Ignore'
    $null = New-SeisSampleSurvey survey -ShotCount 3 -ChannelCount 4 -SampleCount 4

    function New-Table([string[]] $Rows, $Encoding = 'utf8') {
        Set-Content table.csv $Rows -Encoding $Encoding
        'table.csv'
    }
}
AfterAll { Pop-Location }

Describe 'Import-SeisTable with text' {
    It 'finds <Encoding> and the separator <Name>' -ForEach @(
        @{ Encoding = 'utf8BOM'; Name = 'semicolon'; Separator = ';' }
        @{ Encoding = 1251; Name = 'semicolon'; Separator = ';' }
        @{ Encoding = 866; Name = 'bar'; Separator = '|' }
        @{ Encoding = 'unicode'; Name = 'tab'; Separator = "`t" }
    ) {
        $rows = 'Каталог координат;;;;', ';;;;', 'Профиль;Пикет;X;Y;Высота, м', "0199;101;6`u{A0}790`u{A0}000,5;414000,25;-2,5"

        $row = Import-SeisTable (New-Table $rows.Replace(';', $Separator) $Encoding)

        $row.Line | Should -BeExactly '0199'
        $row.Point, $row.Northing, $row.Easting, $row.Elevation | Should -Be 101, 6790000.5, 414000.25, -2.5
        $row.Easting | Should -BeOfType double
    }

    It 'takes no-break blanks for such where they are the only bytes above 127' {
        (Import-SeisTable (New-Table 'Line;Easting', "A;414`u{A0}000,50" 1251)).Easting | Should -Be 414000.5
    }

    It 'follows sep=, and keeps other columns with their dates, times and zeros' {
        $rows = 'sep=,', 'New Name,Tape,Reel,Shot on,At,Crew', 'A;1,007,0012,10.02.1998,7:12:45,"Smith, ""J"""'

        $row = Import-SeisTable (New-Table $rows)

        $row.NewName, $row.Tape, $row.Reel, $row.Crew | Should -BeExactly 'A;1', '007', '0012', 'Smith, "J"'
        $row.'Shot on', $row.At | Should -Be ([datetime] '1998-02-10'), ([timespan] '07:12:45')
    }

    It 'reads <Cells> as <Values>' -ForEach @(
        @{ Cells = '1,113', '112,5'; Values = 1.113, 112.5 }
        @{ Cells = '1,113', '2,345.5'; Values = 1113, 2345.5 }
        @{ Cells = '1,113', '1,234,567'; Values = 1113, 1234567 }
        @{ Cells = '1,113', '2 345'; Values = 1.113, 2345 }
        @{ Cells = '1.113', '2.345,5'; Values = 1113, 2345.5 }
        @{ Cells = '0,113', '1234,567'; Values = 0.113, 1234.567 }
    ) {
        $file = New-Table @('Line;Point;Easting;Northing'; $Cells.ForEach({ "7;1;$_;5" }))

        (Import-SeisTable $file).Easting | Should -Be $Values
        Import-Csv $file -Delimiter ';' | Export-Sps piped.s01 -Kind Source -Force
        (Get-SpsPoint piped.s01).Easting | Should -Be $Values.ForEach({ [math]::Round($_, 1) })
    }

    It 'refuses a number that its column does not settle, until -DecimalMark does' {
        $file = New-Table 'Easting,Northing', '"512,375","640,500"'

        { Import-SeisTable $file -ErrorAction Stop } | Should -Throw "*table.csv, row 2: Easting is '512,375'*-DecimalMark*"
        { Import-Csv $file | Convert-SeisCoordinate -From 32631 -ErrorAction Stop } | Should -Throw '*thousands*'
        (Import-SeisTable $file -DecimalMark .).Easting | Should -Be 512375
        (Import-SeisTable $file -DecimalMark ',').Easting | Should -Be 512.375
    }

    It 'passes over totals, empty rows and repeated headings, and says so' {
        $file = New-Table 'Line;Point', 'A;1', ';', 'TOTAL;2', 'Line;Point', 'B;3', 'Total;', 'Итого по партии;3'

        $run = Invoke-Captured { Import-SeisTable $file -WarningAction Continue }

        $run.Output.Line | Should -Be 'A', 'TOTAL', 'B'
        $run.Warnings -replace '^.*table.csv, ' | Should -Be @(
            'row 3: 1 empty row passed over.', 'row 5: 1 repeated heading row passed over.', 'row 7: 2 total rows passed over: rows 7, 8.')
    }

    It 'knows a total by its sum, and a row of units by its brackets' {
        $file = New-Table 'Line,Point,Easting', ',(no.),(metres east)', 'A,101,5', 'A,102,6', 'Total,203,11'

        (Import-SeisTable $file).Point | Should -Be 101, 102
    }

    It 'takes a row of dashes below the headings for no data' {
        (Import-SeisTable (New-Table 'Line,Point,Easting', ',-,-', 'A,101,5')).Point | Should -Be 101
    }

    It 'reads degrees, minutes and seconds' {
        $row = Import-SeisTable (New-Table 'Широта;Долгота', '61°15''36,0" с.ш.;73 22 30 W')

        [math]::Round($row.Latitude, 9), $row.Longitude | Should -Be 61.26, -73.375
    }

    It 'takes neither of two columns with one heading, nor a remark for a total' {
        $row = Import-SeisTable (New-Table 'Note;Line;Line', 'Всего две попытки;A;B')

        $row.PSObject.Properties.Name | Should -Be 'Comment', 'Line 1', 'Line 2'
    }

    It 'says that a length which is no number stays text' {
        $run = Invoke-Captured { Import-SeisTable (New-Table 'Line,Easting', 'A,#DIV/0!') -WarningAction Continue }

        $run.Output.Easting | Should -Be '#DIV/0!'
        $run.Warnings | Should -BeLike '*row 2: Easting*no number*'
    }

    It 'leaves X and Y alone where their numbers belie the custom, until -Column names them' {
        $file = New-Table 'Профиль;X;Y', 'A;414000;6790000'

        $run = Invoke-Captured { Import-SeisTable $file -WarningAction Continue }

        $run.Output[0].PSObject.Properties.Name | Should -Be 'Line', 'X', 'Y'
        $run.Warnings | Should -BeLike "*-Column @{ Northing = 'Y'; Easting = 'X' }*"
        (Import-SeisTable $file -Column @{ Easting = 'X'; Northing = 3 }).Northing | Should -Be 6790000
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an open quote'; Rows = 'Line;Comment', 'A;"open', 'B;swallowed'; Says = '*row 2*quote*' }
        @{ Case = 'a row with too many cells'; Rows = 'Line,Easting', 'A,414000,5'; Says = '*row 2*3 cells*' }
        @{ Case = 'a web page'; Rows = '<html><table>'; Says = '*neither a workbook nor*' }
        @{ Case = 'a column that is not there'; Rows = 'A;B', '1;2'; Given = @{ Column = @{ Line = 'C' } }; Says = "*'C'*'A', 'B'*" }
    ) {
        $more = $Given ?? @{}

        { Import-SeisTable (New-Table $Rows) @more -ErrorAction Stop } | Should -Throw $Says
    }
}

Describe 'Import-SeisTable with workbooks' -Skip:$noWriters {
    BeforeAll { & (Find-Python openpyxl, xlwt) (Join-Path $PSScriptRoot 'make_workbooks.py') }

    It 'reads merged headings, a row of units, padded numbers, dates and times' {
        $run = Invoke-Captured { Import-SeisTable points.xlsx -WarningAction Continue }
        $first, $second = $run.Output

        $run.Output.Line | Should -BeExactly '0199', '0199'
        $first.SourcePoint, $first.Northing, $first.Easting, $first.Elevation | Should -Be 101, 6790000.5, 414000.25, 112.125
        $first.Date, $first.Time, $first.Бригада | Should -Be ([datetime] '1998-02-10'), ([timespan] '07:12:45'), '#NA'
        $second.Easting | Should -Be 414025.75
        $run.Warnings -like "*not 'Имена'*" | Should -HaveCount 1
    }

    It 'takes a sheet by name or number' {
        (Import-SeisTable points.xlsx -Sheet имена).Line | Should -BeExactly '599822'
        (Import-SeisTable points.xlsx -Sheet 2).NewName | Should -Be 'RU-599830'
        { Import-SeisTable points.xlsx -Sheet Other -ErrorAction Stop } | Should -Throw "*'Каталог', 'Имена'*"
    }

    It 'gives velocities from an .xls in our units, for the line of -Line' {
        Import-SeisTable picks.xls | Export-StackingVelocity picks.v2 -Format EssoV2 -Line L7

        (Get-StackingVelocity picks.v2).ForEach({ "$($_.Line) $($_.Point) $($_.TimeMs) $($_.Velocity)" }) |
            Should -Be 'L7 101 500 1850', 'L7 101 1113 2200'
    }

    It 'refuses <File>' -ForEach @(
        @{ File = 'packed.xlsx'; Says = '*200 MB when unpacked*' }
        @{ File = 'sparse.xlsx'; Says = '*more than 10000000 cells*' }
        @{ File = 'sheetless.xlsx'; Says = '*sheetless.xlsx*no sheet*' }
        @{ File = 'dated.xlsx'; Says = '*row 2: Elevation is a date*' }
    ) {
        { Import-SeisTable $File -ErrorAction Stop } | Should -Throw $Says
    }

    It 'refuses a workbook that is too large as it is, and one that was cut short' {
        $bytes = [IO.File]::ReadAllBytes((Convert-Path points.xlsx))
        [IO.File]::WriteAllBytes("$PWD/cut.xlsx", $bytes[0..2000])
        [Array]::Resize([ref] $bytes, 33MB)
        [IO.File]::WriteAllBytes("$PWD/large.xlsx", $bytes)

        { Import-SeisTable large.xlsx -ErrorAction Stop } | Should -Throw '*larger than 32 MB*'
        { Import-SeisTable cut.xlsx -ErrorAction Stop } | Should -Throw '*cut.xlsx*cannot be read as an Excel workbook*'
    }
}

Describe 'A table in place of a parameter' {
    It 'serves as -LineMap, by its path or its rows' {
        $file = New-Table 'Старое имя;Новое имя', 'RU-599822;RU-599830' 1251
        Get-SpsPoint survey/sps/*.s01 | Export-Sps mapped.s01 -LineMap $file
        $null = ConvertTo-Ukooa survey/sps/*.s01 mapped.p190 -LineMap (Import-SeisTable $file)

        (Get-SpsPoint mapped.s01)[0].Line, (Get-UkooaPoint mapped.p190)[0].Line | Should -Be 'RU-599830', 'RU-599830'
    }

    It 'serves as -Map, whatever the order of Old and New' {
        Copy-Item survey/sps renumbered -Recurse
        $old = (Get-SpsPoint renumbered/*.s01)[0].Point

        $null = Update-SeisNumbering renumbered -Number SourcePoint -Map (New-Table 'Стало;Было', "90;$old")

        (Get-SpsPoint renumbered/*.s01)[0].Point | Should -Be 90
    }

    It 'serves as -Log' {
        $null = New-FidFile survey/field/*.segd log.fid -Line RU-599822 -Log (New-Table 'FFID;Статус;Примечание', '2;брак;misfire' 1251)

        $record = Get-FidRecord log.fid -Expand | Where-Object FieldRecord -EQ 2
        $record.Status, $record.Comment | Should -Be 3, 'misfire'
    }
}

Describe 'Rows from Import-Csv' {
    It 'set trace headers by our names for their headings, beside a count and remarks' {
        $file = New-Table '№;FFID;Source Static;Примечание', '1;2;-14;wet'

        $null = Import-Csv $file -Delimiter ';' | Set-SegYTraceHeader survey/segy/*.shots.sgy -Key FieldRecord -Destination static.sgy

        (Get-SegYTrace static.sgy -FieldRecord 2)[0].SourceStatic | Should -Be -14
    }

    It 'keep their own headings through Convert-SeisCoordinate' {
        $row = Import-Csv (New-Table 'Note,Easting (m),Northing (m)', 'kept,414000,6790000') | Convert-SeisCoordinate -From 32643

        $row.Note, [math]::Round($row.Latitude, 6) | Should -Be 'kept', 61.234845
    }

    It 'get a hint for <Case>' -ForEach @(
        @{ Case = 'the separator'; Rows = 'Line;Point;Easting, m', 'A;1;2'; Says = "*-Delimiter ';'*" }
        @{ Case = 'a title'; Rows = 'Catalogue,,', 'Line,Point,Easting'; Says = '*Import-SeisTable*title*' }
        @{ Case = 'the encoding'; Rows = 'Line,Статус', 'A,3'; Says = '*-Encoding*' }
    ) {
        { Import-Csv (New-Table $Rows 1251) | Export-Sps none.s01 -Kind Source } | Should -Throw $Says
    }
}
