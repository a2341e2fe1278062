BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')

    # Two geophones of four samples, word by word from the standard's tables.
    $path = "$TestDrive/shot.sd3"
    $writer = [IO.BinaryWriter]::new([IO.File]::Create($path))
    2, 500, 4, 2, 17, 20111208, 143000, 1500, -999999999, 250 | ForEach-Object { $writer.Write([int] $_) }
    foreach ($record in 1, 2) {
        0, 0, $record, 15, -20, 900, (10000 * $record), 20500, -999999999, 0 | ForEach-Object { $writer.Write([int] $_) }
        1..12 | ForEach-Object { $writer.Write([float] (100 * $record + $_)) }
    }
    $writer.Dispose()
}

Describe 'SD3' {
    It 'gives the header in metres, with $null for what is undefined' {
        $header = Get-Sd3Header $path
        $header.RecordCount, $header.TraceCount, $header.SampleInterval, $header.Mode, $header.SourceX, $header.SourceY | Should -Be 2, 6, 500, 'ExternalSync', 1.5, $null
    }

    It 'filters by component, record and number' {
        $trace = Get-Sd3Trace $path -Component Z -Record 2
        $trace.Number, $trace.SensorState, $trace.Inclination, $trace.ReceiverX | Should -Be 6, 2, 90, 20
        $trace.Samples | Should -Be 209, 210, 211, 212
        (Get-Sd3Trace $path -Number 5, 1).Component | Should -Be 'X', 'Y'
    }

    It 'writes back an edit and nothing else' {
        Get-Sd3Trace $path | ForEach-Object { if ($_.Number -eq 2) { $_.SensorState = 3 }; $_ } | Export-Sd3 "$TestDrive/edited.sd3"
        $expected = [IO.File]::ReadAllBytes($path)
        $expected[44] = 3
        [IO.File]::ReadAllBytes("$TestDrive/edited.sd3") | Should -Be $expected
    }

    It 'keeps components, states, inclinations and samples through SEG-Y' {
        ConvertTo-SegY $path -Destination "$TestDrive/shot.sgy" -WarningAction Ignore
        Get-SegYTrace "$TestDrive/shot.sgy" | Export-Sd3 "$TestDrive/back.sd3"
        $describe = { "$($_.Component) $($_.SensorState) $($_.Inclination) $($_.ReceiverX) $($_.ReceiverY) $($_.StartTime) $($_.Samples)" }
        Get-Sd3Trace "$TestDrive/back.sd3" | ForEach-Object $describe | Should -Be (Get-Sd3Trace $path | ForEach-Object $describe)
    }

    It 'leaves no file when <Name>' -ForEach @(
        @{ Name = 'a component is missing'; Id = 'sd3.mismatch'; Make = { Get-Sd3Trace $path -Component X, Z } }
        @{ Name = 'there are no traces'; Id = 'input.empty'; Make = {} }
        @{ Name = 'an object is no trace'; Id = 'argument.invalid'; Make = { Get-Sd3Trace $path | Select-Object Number } }
    ) {
        (Invoke-Captured { & $Make | Export-Sd3 "$TestDrive/none.sd3" }).ErrorIds | Should -Be $Id
        Get-ChildItem $TestDrive -Force | Where-Object Name -Match 'none|tmp' | Should -BeNullOrEmpty
    }

    It 'replaces a file only with -Force, and writes nothing with -WhatIf' {
        (Invoke-Captured { Get-Sd3Trace $path | Export-Sd3 $path }).ErrorIds | Should -Be 'file.exists'
        Get-Sd3Trace $path | Export-Sd3 "$TestDrive/whatif.sd3" -WhatIf
        "$TestDrive/whatif.sd3" | Should -Not -Exist
    }

    It 'finds a cut, which -Salvage passes over' {
        [IO.File]::WriteAllBytes("$TestDrive/cut.sd3", [IO.File]::ReadAllBytes($path)[0..199])
        Test-Sd3 $path, "$TestDrive/cut.sd3" -Quiet | Should -Be $true, $false
        (Invoke-Captured { Get-Sd3Trace "$TestDrive/cut.sd3" }).ErrorIds | Should -Be 'sd3.truncated'
        $salvaged = Invoke-Captured { Get-Sd3Trace "$TestDrive/cut.sd3" -Salvage }
        $salvaged.Output.Count, $salvaged.Errors.Count | Should -Be 3, 0
        $salvaged.Warnings | Should -BeLike '*skipped bytes 128-199 *'
    }
}
