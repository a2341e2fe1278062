BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')

    # The sums of 'abc' and of nothing, from FIPS 180.
    $abc = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'
    $nothing = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'

    function New-Delivery($Files = @{ 'a.txt' = 'abc'; 'поле [1]/10.txt' = ''; 'поле [1]/9.txt' = 'abc' }) {
        $folder = Join-Path $TestDrive "delivery $([guid]::NewGuid())"
        foreach ($name in $Files.Keys) {
            $path = [IO.Path]::Combine($folder, $name)
            $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($path))
            [IO.File]::WriteAllText($path, $Files[$name])
        }
        $folder
    }
}

Describe 'New-SeisManifest' {
    It 'lists every file but the journal, in natural order' {
        $folder = New-Delivery
        $null = New-Item (Join-Path $folder '.seisps/journal') -Force
        $manifest = New-SeisManifest $folder
        $manifest.FullName | Should -Be (Join-Path $folder 'SHA256SUMS')
        [IO.File]::ReadAllText($manifest) | Should -BeExactly "$abc  a.txt`n$abc  поле [1]/9.txt`n$nothing  поле [1]/10.txt`n"
    }

    It 'writes what sha256sum accepts, and reads what it writes, with the oddest names' -Skip:(-not $IsLinux) {
        $folder = New-Delivery @{ 'back\slash\n' = '1'; "two`nrows" = '2'; ' blank' = '3'; '*star' = '4'; '-' = '5'; 'big' = 'x' * 600000 }
        $null = New-SeisManifest $folder
        @(sh -c 'cd "$0" && sha256sum --strict -c SHA256SUMS </dev/null' $folder) -match ': OK$' | Should -HaveCount 6
        Test-SeisManifest $folder -Quiet | Should -BeTrue
        foreach ($option in '-t', '-b', '--tag') {
            sh -c 'cd "$0" && rm SHA256SUMS && sums=$(sha256sum $1 ./*) && printf "%s\n" "$sums" >SHA256SUMS' $folder $option
            (Test-SeisManifest $folder).Findings | Should -BeNullOrEmpty
        }
    }

    It 'drafts the letter in <Language>, with the inventory filled in' -ForEach @(
        @{ Language = 'Russian'; Rows = 'Полевые данные +SEG-D +6 ', 'Данные после суммирования +SEG-Y +2 ', 'Профили \(2\)', 'Источник финансирования: \[' }
        @{ Language = 'English'; Rows = 'Field data +SEG-D +6 ', 'Gathers before stack +SEG-Y +2 ', 'Lines \(2\)', 'Source of funding: \[' }
    ) {
        $folder = Join-Path $TestDrive $Language
        $files = New-SeisSampleSurvey $folder -LineCount 2 -ShotCount 3 -SampleCount 20
        $letter = Get-Content -LiteralPath (New-SeisManifest $folder -CoverLetter "$folder.txt" -Language $Language)[1] -Raw
        foreach ($row in $Rows + 'RU-599822, RU-599823' + "(Total|Всего) +$($files.Count) ") { $letter | Should -Match $row }
    }

    It 'replaces a manifest only with -Force, and writes nothing with -WhatIf' {
        $folder = New-Delivery
        New-SeisManifest $folder -CoverLetter "$folder.txt" -WhatIf
        Test-Path (Join-Path $folder 'SHA256SUMS'), "$folder.txt" | Should -Be $false, $false
        $first = Get-Content -LiteralPath (New-SeisManifest $folder)
        (Invoke-Captured { New-SeisManifest $folder }).ErrorIds | Should -Be 'file.exists'
        Get-Content -LiteralPath (New-SeisManifest $folder -Force) | Should -Be $first
    }

    It 'writes nothing if a file cannot be read' -Skip:$IsWindows {
        $folder = New-Delivery
        $null = [IO.File]::CreateSymbolicLink((Join-Path $folder 'lost'), 'nowhere')
        (Invoke-Captured { New-SeisManifest $folder -CoverLetter (Join-Path $folder 'letter.txt') }).ErrorIds | Should -Be 'file.not-found', 'manifest.incomplete'
        (Get-ChildItem -LiteralPath $folder -File -Force).Name | Should -Be 'a.txt', 'lost'
    }

    It 'refuses a file, an empty folder, and one destination for two folders' {
        $folder = New-Delivery
        (Invoke-Captured { New-SeisManifest (Join-Path $folder 'a.txt') }).ErrorIds | Should -Be 'file.bad-path'
        (Invoke-Captured { New-SeisManifest (New-Item "$folder empty" -ItemType Directory) }).ErrorIds | Should -Be 'input.empty'
        (Invoke-Captured { New-SeisManifest $folder, (New-Delivery) "$folder.sha256" }).ErrorIds | Should -Be 'argument.invalid'
    }
}

Describe 'Test-SeisManifest' {
    It 'reports changed, missing and extra files' {
        $folder = New-Delivery
        $null = New-SeisManifest $folder -CoverLetter (Join-Path $folder 'letter.txt')
        Add-Content (Join-Path $folder 'letter.txt') 'signed'
        Test-SeisManifest $folder -Quiet | Should -BeTrue
        [IO.File]::WriteAllText((Join-Path $folder 'a.txt'), 'abd')
        [IO.File]::Move((Join-Path $folder 'поле [1]/9.txt'), (Join-Path $folder 'b.txt'))
        $result = Test-SeisManifest (Join-Path $folder 'SHA256SUMS')
        $result.IsValid | Should -BeFalse
        $result.Findings.ForEach({ "$($_.Rule) $(Split-Path $_.Path -Leaf)" }) | Should -Be 'manifest.changed a.txt', 'manifest.extra b.txt', 'manifest.missing 9.txt'
    }

    It 'finds the folder of a manifest that lies outside it, or takes -Folder' {
        $folder = New-Delivery
        $manifest = New-SeisManifest $folder "$folder.sha256"
        $manifest | Test-SeisManifest -Quiet | Should -BeTrue
        Move-Item -LiteralPath $folder "$folder moved"
        (Test-SeisManifest $manifest).Findings.Rule | Should -Be 'manifest.missing'
        Test-SeisManifest $manifest -Folder "$folder moved/" -Quiet | Should -BeTrue
    }

    It 'reads a manifest that Windows saved as <_>' -ForEach 'utf8BOM', 'unicode' {
        $folder = New-Delivery @{ 'я.txt' = 'abc' }
        Set-Content (Join-Path $folder 'sums.sha256') "$($abc.ToUpperInvariant()) *я.txt`r`n" -Encoding $_ -NoNewline
        (Test-SeisManifest $folder).Findings | Should -BeNullOrEmpty
    }

    It 'reports a broken row, and reads no file outside the folder' {
        $folder = New-Delivery @{ 'in/a.txt' = 'abc'; 'out.txt' = 'abc'; 'in/SHA256SUMS' = "$abc  a.txt`nabc  b.txt`n$abc  ../out.txt`n" }
        (Test-SeisManifest (Join-Path $folder 'in')).Findings.ForEach({ "$($_.Rule) $($_.Row)" }) | Should -Be 'manifest.bad-row 2', 'manifest.bad-row 3'
    }

    It 'passes neither a file without sums nor a folder without a manifest' {
        $folder = New-Delivery @{ 'a.txt' = '# a comment' }
        (Test-SeisManifest (Join-Path $folder 'a.txt')).Findings.Rule | Should -Be 'file.wrong-format'
        (Invoke-Captured { Test-SeisManifest $folder }).ErrorIds | Should -Be 'file.not-found'
    }
}
