BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $noSegyio = -not (Find-Python segyio)
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/survey" -ShotCount 3 -ChannelCount 4 -SampleCount 20
    $source = "$TestDrive/survey/segy/RU-599822.shots.sgy"

    # The offsets, from 0, at which a file differs from the one it was copied from.
    function Get-Difference($Path, $From = $source) {
        $old, $new = [IO.File]::ReadAllBytes($From), [IO.File]::ReadAllBytes((Convert-Path -LiteralPath $Path))
        $new.Length | Should -Be $old.Length
        if (-not [Linq.Enumerable]::SequenceEqual($old, $new)) { (0..($old.Length - 1)).Where({ $old[$_] -ne $new[$_] }) }
    }
}

Describe 'Editing SEG-Y headers' {
    BeforeEach {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
        Copy-Item $source a.sgy
    }

    AfterEach { Pop-Location }

    Context 'Set-SegYHeader' {
        It 'changes only the card and the field, and is undone' {
            $edits = Set-SegYHeader a.sgy -Card @{ 30 = 'REEL 7 OF 9' } -Field @{ ReelNumber = 0x01020304 }
            $edits.Field | Should -Be 'Card 30', 'ReelNumber'
            $header = Get-SegYHeader a.sgy
            $header.Cards[29], $header.ReelNumber | Should -Be 'C30 REEL 7 OF 9', 0x01020304
            Get-Difference a.sgy | Where-Object { $_ -notin 2320..2399 } | Should -Be (3208..3211)
            $null = Undo-SeisChange .
            Get-Difference a.sgy | Should -BeNullOrEmpty
        }

        It 'writes a copy, and needs -Force to replace one' {
            $null = Set-SegYHeader a.sgy -Field @{ JobNumber = 0x01020304 } -Destination b.sgy
            Get-Difference a.sgy | Should -BeNullOrEmpty
            Get-Difference b.sgy | Should -Be (3200..3203)
            Test-Path .seisps | Should -BeFalse
            (Invoke-Captured { Set-SegYHeader a.sgy -Field @{ JobNumber = 1 } -Destination b.sgy }).ErrorIds | Should -Be 'file.exists'
            (Invoke-Captured { Set-SegYHeader a.sgy -Field @{ JobNumber = 1 } -Destination a.sgy -Force }).ErrorIds | Should -Be 'file.same-as-input'
        }

        It 'changes piped files as one change, or none of them' {
            Copy-Item a.sgy b.sgy
            Set-Content c.sgy 'no SEG-Y'
            (Invoke-Captured { Get-ChildItem | Set-SegYHeader -Field @{ ReelNumber = 7 } }).Errors[0].TargetObject.Rule | Should -Be 'file.wrong-format'
            Get-Difference a.sgy | Should -BeNullOrEmpty
            $null = Get-ChildItem a.sgy, b.sgy | Set-SegYHeader -Field @{ ReelNumber = 7 }
            (Undo-SeisChange . -List).FileCount | Should -Be 2
        }

        It 'puts a wrong format code right' {
            $bytes = [IO.File]::ReadAllBytes($source)
            $bytes[3225] = 0
            Set-Content a.sgy $bytes -AsByteStream
            $null = Set-SegYHeader a.sgy -Field @{ FormatCode = 1 } -WarningAction Ignore
            Get-Difference a.sgy | Should -BeNullOrEmpty
        }

        It 'refuses <Says>' -ForEach @(
            @{ Says = '*does not fit Fold*'; With = @{ Field = @{ Fold = 40000 } } }
            @{ Says = '*not a field*ReelNumber*'; With = @{ Field = @{ RelNumber = 1 } } }
            @{ Says = '*takes 81 columns*'; With = @{ Card = @{ 30 = 'x' * 77 } } }
            @{ Says = '*numbers 1 to 40*'; With = @{ Card = @{ 41 = 'x' } } }
            @{ Says = '*belongs to rev 2*'; With = @{ Field = @{ TimeBasis = 4 } } }
        ) {
            (Invoke-Captured { Set-SegYHeader a.sgy @With }).Errors[0].Exception.Message | Should -BeLike $Says
            Get-Difference a.sgy | Should -BeNullOrEmpty
        }
    }

    Context 'Set-SegYTraceHeader' {
        It 'sets constants and computed values on the chosen traces' {
            $edits = Set-SegYTraceHeader a.sgy -FieldRecord 2 -Kind Seismic -Field @{ Inline = 7; Crossline = { 10 * $_.Channel } }
            $edits | Where-Object Field -EQ Inline | ForEach-Object Count | Should -Be 4
            Get-SegYTrace a.sgy -Inline 7 | ForEach-Object { "$($_.FieldRecord) $($_.Crossline)" } | Should -Be '2 10', '2 20', '2 30', '2 40'
        }

        It 'lets a script block edit the trace, in real units' {
            $before = Get-SegYTrace $source -Kind Seismic
            $null = Set-SegYTraceHeader a.sgy -Kind Seismic -ScriptBlock { $_.SourceX += 0.25 }
            $after = Get-SegYTrace a.sgy -Kind Seismic
            $after[0].SourceX, $after[0].ReceiverY | Should -Be ([math]::Round($before[0].SourceX + 0.25, 2)), $before[0].ReceiverY
        }

        It 'matches rows on their keys, and counts what found no match' {
            $rows = 'FieldRecord,Channel,ReceiverStatic,Inline', '1,3,-8,', '3,4,,5', '9,1,0,0' | ConvertFrom-Csv
            $result = Invoke-Captured { $rows | Set-SegYTraceHeader a.sgy -Key FieldRecord, Channel -Kind Seismic }
            $result.Output | ForEach-Object { "$($_.Field) $($_.New) $($_.Count)" } | Should -Be 'ReceiverStatic -8 1', 'Inline 5 1'
            $result.Warnings -replace '^.*: ' | Should -Be 'no row matches 10 of 12 traces.', 'no trace matches 1 row, the first of them row 3.'
            (Get-SegYTrace a.sgy -FieldRecord 1 -Channel 3 -Kind Seismic).ReceiverStatic | Should -Be -8
        }

        It 'takes back what Export-Csv wrote' {
            Get-SegYTrace a.sgy | ForEach-Object { if ($_.Number -eq 2) { $_.Inline = 0x01020304 }; $_ } | Export-Csv headers.csv
            $null = Import-Csv headers.csv | Set-SegYTraceHeader a.sgy -Key Number -Destination b.sgy
            Get-Difference b.sgy | Should -Be ((188..191).ForEach({ $_ + 3600 + 320 }))
        }

        It 'writes where the header map says' {
            $null = Set-SegYTraceHeader a.sgy -Number 1 -HeaderMap @{ Swath = '233 int16' } -Field @{ Swath = 0x0102 }
            Get-Difference a.sgy | Should -Be 3832, 3833
        }

        It 'changes no trace if <Says>' -ForEach @(
            @{ Says = '*does not fit Fold*'; Run = { Set-SegYTraceHeader a.sgy -Field @{ Fold = { 5000 * $_.Number } } } }
            @{ Says = '*has 20 samples*'; Run = { Set-SegYTraceHeader a.sgy -Field @{ SampleCount = 10 } } }
            @{ Says = '*not a field*Inline*'; Run = { Set-SegYTraceHeader a.sgy -Field @{ Inlin = 1 } } }
            @{ Says = '*row 1 has the same Number*'; Run = { 'Number,Cdp', '1,1', '1,2' | ConvertFrom-Csv | Set-SegYTraceHeader a.sgy -Key Number } }
            @{ Says = '*no row matches a trace*'; Run = { 'Number,Cdp', '99,1' | ConvertFrom-Csv | Set-SegYTraceHeader a.sgy -Key Number } }
        ) {
            (Invoke-Captured $Run).Errors[0].Exception.Message | Should -BeLike $Says
            Get-Difference a.sgy | Should -BeNullOrEmpty
        }

        It 'writes <Name> so that segyio reads the new values and the old samples' -Skip:($NoCorpus -or $noSegyio) -ForEach @(
            @{ Name = 'f3.sgy'; Endian = 'big' }, @{ Name = 'f3-lsb.sgy'; Endian = 'little' }, @{ Name = 'multi-text.sgy'; Endian = 'big' }
        ) {
            $real = Get-CorpusPath "segy/equinor+segyio/$Name"
            $null = Set-SegYTraceHeader $real -Field @{ Cdp = { 70000 + $_.Number }; Fold = -3 } -Destination b.sgy
            $null = Set-SegYHeader b.sgy -Field @{ ReelNumber = 258 }
            $script = 'import segyio, sys; a, b = (segyio.open(p, ignore_geometry=True, endian=sys.argv[3]) for p in sys.argv[1:3]); h = b.header[-1]; ' +
                'print(h[21] - b.tracecount, h[33], b.bin[3209], (a.trace.raw[:] == b.trace.raw[:]).all())'
            & (Find-Python segyio) -c $script $real (Convert-Path b.sgy) $Endian | Should -Be '70000 -3 258 True'
        }
    }
}
