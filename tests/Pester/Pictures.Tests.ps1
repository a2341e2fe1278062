BeforeDiscovery {
    $NoProj = -not (Get-Command cs2cs -ErrorAction Ignore)
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/survey" -ShotCount 3 -ChannelCount 8 -SampleCount 100
    $points = Get-SpsPoint "$TestDrive/survey/sps/*.[rs]01"
    $traces = Get-SegdTrace "$TestDrive/survey/field/0001.segd" -Kind Seismic

    function Get-SvgText($Path) { ([xml] (Get-Content -LiteralPath $Path -Raw)).GetElementsByTagName('text').InnerText }
}

Describe 'Export-SeisImage' {
    It 'writes a PNG of the size that was asked for' {
        $bytes = [IO.File]::ReadAllBytes(($traces | Export-SeisImage "$TestDrive/a.png" -Width 512 -Height 256 -PassThru).FullName)
        [Convert]::ToHexString($bytes[0..23]) | Should -Be '89504E470D0A1A0A0000000D494844520000020000000100'
    }

    It 'labels the axes and states the gain, as <_>' -ForEach 'Density', 'Wiggle' {
        $traces | Export-SeisImage "$TestDrive/$_.svg" -Style $_ -AgcWindow 50 -Title '<b> & co'
        $text = Get-SvgText "$TestDrive/$_.svg"
        'Channel', 'Time, ms', '<b> & co', 'Gain: AGC over 50 ms; clip at percentile 99.' | ForEach-Object { $text | Should -Contain $_ }
    }

    It 'labels the traces by any property' {
        $traces | Export-SeisImage "$TestDrive/label.svg" -Label ReceiverPoint
        Get-SvgText "$TestDrive/label.svg" | Should -Contain "$($traces[0].ReceiverPoint)"
    }

    It 'leaves no file for <Name>' -ForEach @(
        @{ Name = 'an unknown extension'; Arguments = @{ Path = 'no.jpg' } }
        @{ Name = 'an unknown label'; Arguments = @{ Path = 'no.png'; Label = 'Chanel' } }
        @{ Name = 'a time outside the traces'; Arguments = @{ Path = 'no.png'; FromTime = 9000 } }
    ) {
        $Arguments.Path = Join-Path $TestDrive $Arguments.Path
        (Invoke-Captured { $traces | Export-SeisImage @Arguments }).ErrorIds | Should -Be 'argument.invalid'
        $Arguments.Path | Should -Not -Exist
    }
}

Describe 'Export-SeisMap' {
    It 'draws a legend, a scale and the reference system' {
        $points | Export-SeisMap "$TestDrive/map.svg"
        $text = Get-SvgText "$TestDrive/map.svg"
        '3 sources', 'Easting, m', 'WGS 84 / UTM zone 43N.' | ForEach-Object { $text | Should -Contain $_ }
        $text -match '^\d+ k?m$' | Should -HaveCount 1
    }

    It 'puts GeoJSON and KML points where PROJ does' -Skip:$NoProj {
        $points | Export-SeisMap "$TestDrive/map.geojson"
        $points | Export-SeisMap "$TestDrive/map.kml"
        $latitude, $longitude = [double[]] (-split ("$($points[0].Easting) $($points[0].Northing)" | cs2cs -f '%.9f' EPSG:32643 EPSG:4326))[0, 1]
        $features = (Get-Content "$TestDrive/map.geojson" | ConvertFrom-Json).features
        ($features | Where-Object { $_.geometry.type -eq 'LineString' }).properties.kind | Should -Be 'Receiver', 'Source'
        $found = ($features | Where-Object { $_.geometry.type -eq 'Point' })[0].geometry.coordinates
        [math]::Abs($found[0] - $longitude) + [math]::Abs($found[1] - $latitude) | Should -BeLessThan 1e-7
        ([xml] (Get-Content "$TestDrive/map.kml" -Raw)).GetElementsByTagName('Point').coordinates | Should -Contain ($found -join ',')
    }

    It 'does not guess a reference system, but takes one' {
        Get-Content "$TestDrive/survey/sps/RU-599822.s01" | Where-Object { $_ -notlike 'H*' } | Set-Content "$TestDrive/bare.s01"
        $bare = Get-SpsPoint "$TestDrive/bare.s01"
        (Invoke-Captured { $bare | Export-SeisMap "$TestDrive/bare.kml" }).Errors.Exception.Message | Should -BeLike '*reference system is not known*'
        "$TestDrive/bare.kml" | Should -Not -Exist
        $bare | Export-SeisMap "$TestDrive/bare.kml" -From EPSG:32643
        ([xml] (Get-Content "$TestDrive/bare.kml" -Raw)).GetElementsByTagName('Point').Count | Should -Be 3
    }

    It 'warns of points without a position' {
        $blank = Get-SpsPoint "$TestDrive/survey/sps/*.s01"
        $blank[1].Easting = $null
        (Invoke-Captured { $blank | Export-SeisMap "$TestDrive/blank.svg" }).Warnings | Should -BeLike '*no position*'
    }

    It 'refuses what is not a point' {
        (Invoke-Captured { Get-SpsRelation "$TestDrive/survey/sps/*.x01" | Export-SeisMap "$TestDrive/no.svg" }).ErrorIds | Should -Be 'argument.invalid'
    }
}
