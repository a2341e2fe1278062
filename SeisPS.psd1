@{
    RootModule           = 'bin/SeisPS.dll'
    ModuleVersion        = '0.1.0'
    GUID                 = '04aa43fb-9a92-4414-baf7-a7599976c5d7'
    Author               = 'The SeisPS contributors'
    Copyright            = '(c) 2026 The SeisPS contributors. MIT licence.'
    Description          = 'Reads, checks, edits, writes and converts exploration-seismic data: SEG-D, SEG-Y, SEG-2, SPS, UKOOA P1/90, SD3, FID and stacking velocities, by the rules of RD CGI-02-2000.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('bin/SeisPS.Format.ps1xml')
    TypesToProcess       = @('bin/SeisPS.Types.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Get-SeisFile', 'Import-SeisTable', 'New-SeisSampleSurvey'
        'Get-SeisTrace', 'New-SeisTrace'
        'Get-SpsHeader', 'Get-SpsPoint', 'Get-SpsRelation', 'Get-SpsComment', 'Export-Sps', 'ConvertTo-Sps', 'Test-Sps'
        'Get-UkooaHeader', 'Get-UkooaPoint', 'Get-UkooaReceiver', 'Get-UkooaRelation', 'Export-Ukooa', 'ConvertTo-Ukooa'
        'Test-UkooaHeader', 'Test-Ukooa'
        'Convert-SeisCoordinate'
        'Get-SegdLabel', 'Get-SegdRecord', 'Get-SegdTrace', 'ConvertTo-Segd', 'Test-Segd'
        'Get-SegYHeader', 'Get-SegYTrace', 'ConvertTo-SegY', 'Set-SegYHeader', 'Set-SegYTraceHeader', 'Test-SegY'
        'Get-Sd3Header', 'Get-Sd3Trace', 'Export-Sd3', 'Test-Sd3'
        'Get-FidRecord', 'New-FidFile', 'Test-FidFile'
        'Get-StackingVelocity', 'Export-StackingVelocity', 'Test-StackingVelocity'
        'Test-SeisArchive', 'Get-SeisRule', 'Export-SeisReport', 'New-SeisManifest', 'Test-SeisManifest'
        'Rename-SeisLine', 'Update-SeisNumbering', 'Undo-SeisChange'
        'Export-SeisMap', 'Export-SeisImage'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('seismic', 'SEG-D', 'SEG-Y', 'SPS', 'UKOOA', 'geophysics', 'PSEdition_Core', 'Linux', 'Windows', 'MacOS')
        }
    }
}
