# What each output type means to each cmdlet that takes pipeline input. A new type or cmdlet must be entered here.

# Each type, with a command that gives several of it in the sample survey. A File stands for its Path, a Part for
# itself, and a Value has no path of a file at all.
$PipedTypes = [ordered]@{
    'SeisPS.Formats.Cards.HeaderRecord'           = 'Part', { (Get-SpsHeader sps/*.s01).Records }
    'SeisPS.Formats.Cards.RelationChannel'        = 'Part', { Get-SpsRelation sps/*.x01 -Expand }
    'SeisPS.Formats.Fid.FidRecord'                = 'Part', { Get-FidRecord fid/*.FID -Expand }
    'SeisPS.Formats.Findings.CheckResult'         = 'File', { Test-Sps sps/*.s01 }
    'SeisPS.Formats.Findings.Finding'             = 'File', { (Test-SegY sps/*.s01).Findings }
    'SeisPS.Formats.P111.P111Point'               = 'Part', { Get-UkooaPoint towed.p111 -Kind Source }
    'SeisPS.Formats.Samples.MadeTrace'            = 'Part', { 1..3 | ForEach-Object { New-SeisTrace -Samples 1, 2, $_ -SampleInterval 2000 -Field @{ FieldRecord = $_; Channel = 1 } } }
    'SeisPS.Formats.Sd3.Sd3Header'                = 'File', { Get-Sd3Header three.sd3 }
    'SeisPS.Formats.Sd3.Sd3Trace'                 = 'Part', { Get-Sd3Trace three.sd3, more.sd3 -Component Z }
    'SeisPS.Formats.Seg2.Seg2Trace'               = 'Part', { Get-SeisTrace one.sg2, two.sg2 }
    'SeisPS.Formats.SegY.SegYHeader'              = 'File', { Get-SegYHeader small.sgy }
    'SeisPS.Formats.SegY.SegYTrace'               = 'Part', { Get-SegYTrace small.sgy }
    'SeisPS.Formats.Segd.SegdLabel'               = 'File', { Get-SegdLabel label.segd }
    'SeisPS.Formats.Segd.SegdRecord'              = 'Part', { Get-SegdRecord small.segd }
    'SeisPS.Formats.Segd.SegdTrace'               = 'Part', { Get-SegdTrace small.segd }
    'SeisPS.Formats.Sps.SpsComment'               = 'Part', { Get-SpsComment remarks.s01 }
    'SeisPS.Formats.Sps.SpsHeader'                = 'File', { Get-SpsHeader sps/*.s01 }
    'SeisPS.Formats.Sps.SpsPoint'                 = 'Part', { Get-SpsPoint sps/*.s01 }
    'SeisPS.Formats.Sps.SpsRelation'              = 'Part', { Get-SpsRelation sps/*.x01 }
    'SeisPS.Formats.Ukooa.UkooaHeader'            = 'File', { Get-UkooaHeader land.p190 }
    'SeisPS.Formats.Ukooa.UkooaPoint'             = 'Part', { Get-UkooaPoint land.p190 -Kind Source }
    'SeisPS.Formats.Ukooa.UkooaReceiver'          = 'Part', { Get-UkooaReceiver towed.p190 }
    'SeisPS.Formats.Ukooa.UkooaRelation'          = 'Part', { Get-UkooaRelation land.p190 }
    'SeisPS.Formats.Velocity.StackingVelocity'    = 'Part', { Get-StackingVelocity (Get-ChildItem -Recurse -Include *.h2, *.v2)[0] }
    'SeisPS.LocatedPoint'                         = 'Part', { Get-SpsPoint sps/*.s01 | Convert-SeisCoordinate }
    'SeisPS.Survey.Archive.ArchiveFileResult'     = 'File', { (Test-SeisArchive small.sgy) }
    'SeisPS.Survey.Archive.DeliveryResult'        = 'File', { (Test-SeisArchive sps)[-1] }
    'SeisPS.Survey.Archive.SeisFile'              = 'File', { Get-SeisFile small.segd }
    'SeisPS.Survey.Conversion.ConversionSummary'  = 'File', { ConvertTo-SegY small.sgy again.sgy -Force }
    'SeisPS.Survey.Editing.SeisChange'            = 'File', { $null = Set-SegYHeader edited/one.sgy -Card @{ 30 = 'new' }; Undo-SeisChange edited }
    'SeisPS.Survey.Editing.SeisEdit'              = 'File', { Set-SegYHeader small.sgy -Card @{ 30 = 'new' } -Destination card.sgy -Force }
    'SeisPS.Survey.Rules.RuleInfo'                = 'Value', { Get-SeisRule file.empty }
    'System.IO.FileInfo'                          = 'File', { Get-Item small.sgy }
    'System.Boolean'                              = 'Value', { Test-SegY small.sgy -Quiet }
}

$traces = 'MadeTrace', 'Sd3Trace', 'Seg2Trace', 'SegYTrace', 'SegdTrace'
$points = 'SpsPoint', 'LocatedPoint', 'UkooaPoint', 'P111Point'
$relations = 'SpsRelation', 'UkooaRelation'
$written = @{ Destination = 'out/file'; Force = $true }
$exported = @{ Path = 'out/file'; Force = $true }

# Files: whether an object that describes a file binds as its path. Rows: whether any other object is read as a row of a
# table, by its properties. Parts: the types that it works on as a selection. All else is refused.
# Placed: it wants traces that have positions, and then these further arguments.
$PipedCommands = [ordered]@{
    'Convert-SeisCoordinate'  = @{ Rows = $true; Parts = $points + $relations + $traces + 'UkooaReceiver', 'SpsComment'; Placed = @{ From = 32643; To = 32642 } }
    'ConvertTo-SegY'          = @{ Files = $true; Parts = $traces + 'SegdRecord'; Arguments = $written }
    'ConvertTo-Segd'          = @{ Files = $true; Parts = $traces + 'SegdRecord'; Arguments = $written }
    'ConvertTo-Sps'           = @{ Files = $true; Parts = $points + $relations + 'SpsComment'; Arguments = $written }
    'ConvertTo-Ukooa'         = @{ Files = $true; Parts = $points + $relations + 'SpsComment'; Arguments = $written }
    'Export-Sd3'              = @{ Files = $true; Parts = $traces + 'SegdRecord'; Arguments = $exported + @{ Component = 'Z' } }
    'Export-SeisImage'        = @{ Files = $true; Parts = $traces + 'SegdRecord'; Arguments = $exported + @{ Format = 'Png' } }
    'Export-SeisMap'          = @{ Parts = $points + $traces + 'UkooaReceiver'; Arguments = $exported + @{ Format = 'Svg' }; Placed = @{} }
    'Export-SeisReport'       = @{ Rows = $true; Own = 'CheckResult', 'Finding', 'ArchiveFileResult', 'DeliveryResult', 'FileInfo'; Arguments = $exported + @{ Format = 'Csv' } }
    'Export-Sps'              = @{ Rows = $true; Own = 'SpsHeader'; Parts = 'SpsPoint', 'LocatedPoint', 'SpsRelation', 'SpsComment'; Arguments = $exported }
    'Export-StackingVelocity' = @{ Rows = $true; Parts = 'StackingVelocity'; Arguments = $exported }
    'Export-Ukooa'            = @{ Rows = $true; Own = 'UkooaHeader'; Parts = $traces + 'UkooaPoint', 'P111Point', 'UkooaRelation', 'UkooaReceiver'; Arguments = $exported; Placed = @{ Line = 'L7' } }
    'Get-SegdTrace'           = @{ Files = $true; Parts = 'SegdRecord' }
    'Get-SeisRule'            = @{ Rows = $true }
    'Get-SeisTrace'           = @{ Files = $true; Parts = 'SegdRecord' }
    'New-FidFile'             = @{ Files = $true; Rows = $true; Parts = $traces + 'SegdRecord', 'SpsRelation', 'FidRecord'; Arguments = $written + @{ Line = 'RU-599822'; Date = '1998-02-10' } }
    'New-SeisManifest'        = @{ Files = $true; Arguments = $written }
    'Rename-SeisLine'         = @{ Rows = $true; Arguments = @{ Path = 'out' } }
    'Set-SegYHeader'          = @{ Files = $true; Arguments = $written + @{ Card = @{ 30 = 'set' } } }
    'Set-SegYTraceHeader'     = @{ Files = $true; Parts = 'SegYTrace'; Arguments = $written + @{ Field = @{ TraceId = 2 } } }
}

$readers = 'Get-FidRecord', 'Get-Sd3Header', 'Get-Sd3Trace', 'Get-SegYHeader', 'Get-SegYTrace', 'Get-SegdLabel', 'Get-SegdRecord',
'Get-SeisFile', 'Get-SpsComment', 'Get-SpsHeader', 'Get-SpsPoint', 'Get-SpsRelation', 'Get-StackingVelocity', 'Get-UkooaHeader',
'Get-UkooaPoint', 'Get-UkooaReceiver', 'Get-UkooaRelation', 'Import-SeisTable', 'Test-FidFile', 'Test-Sd3', 'Test-SegY', 'Test-Segd', 'Test-SeisArchive',
'Test-SeisManifest', 'Test-Sps', 'Test-StackingVelocity', 'Test-Ukooa', 'Test-UkooaHeader'
foreach ($name in $readers) { $PipedCommands[$name] = @{ Files = $true } }
