# SEISPS_EPSG=all compares every projected code, which takes a few minutes.
BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $noProj = -not (Find-Python pyproj)
}

Describe 'The EPSG table' -Skip:$noProj {
    BeforeAll {
        . (Join-Path $PSScriptRoot 'Support.ps1')
        $sampleSize = 300
        $systems = & (Find-Python pyproj) (Join-Path $PSScriptRoot 'proj_points.py') ($env:SEISPS_EPSG ?? $sampleSize) | ConvertFrom-Json

        # The largest distance from PROJ's positions in metres, both ways.
        function Measure-Misfit($System, $From) {
            $convert = @{ From = $From; ErrorAction = 'Stop'; WarningAction = 'Ignore' }
            $grids = @($System.points.ForEach({ @{ Latitude = $_[0]; Longitude = $_[1] } }) | Convert-SeisCoordinate @convert)
            $angles = @($System.points.ForEach({ @{ Easting = $_[2]; Northing = $_[3] } }) | Convert-SeisCoordinate @convert)
            $misfits = foreach ($index in 0..($System.points.Count - 1)) {
                $latitude, $longitude, $easting, $northing = $System.points[$index]
                $across = [math]::IEEERemainder($angles[$index].Longitude - $longitude, 360) * [math]::Cos($latitude * [math]::PI / 180)
                [double]::Hypot($grids[$index].Easting - $easting, $grids[$index].Northing - $northing) * $System.unit
                [double]::Hypot($angles[$index].Latitude - $latitude, $across) * 111200
            }
            ($misfits | Measure-Object -Maximum).Maximum
        }

        function Get-Verdict($System, $From) {
            try {
                if (-not $System.points) {
                    $null = @() | Convert-SeisCoordinate -From $From
                    return "wrong: $($System.code) is taken, and PROJ cannot compute it"
                }
                (Measure-Misfit $System $From) -le 0.05 ? 'agrees' : "wrong: $($System.code)"
            }
            catch {
                $_.Exception.Message.Contains($System.method) ? 'refused by its method' : "refused: $($System.code): $_"
            }
        }
    }

    It 'agrees with PROJ within 5 cm for 97% of the codes, and refuses the rest by their method' {
        $verdicts = $systems.ForEach({ Get-Verdict $_ "EPSG:$($_.code)" })
        $drawn = $env:SEISPS_EPSG ? $verdicts : $verdicts[0..($sampleSize - 1)]
        if ($env:SEISPS_EPSG) { $verdicts | Group-Object -NoElement | Out-Host }

        $verdicts -match ':' | Should -BeNullOrEmpty
        ($drawn -eq 'agrees').Count / $drawn.Count | Should -BeGreaterOrEqual 0.97
    }

    It 'reads the same systems from their WKT' {
        $verdicts = $systems.ForEach({ Get-Verdict $_ $_.wkt })

        $verdicts -match '^wrong' | Should -BeNullOrEmpty
        ($verdicts -eq 'agrees').Count / $verdicts.Count | Should -BeGreaterThan 0.9
    }
}
