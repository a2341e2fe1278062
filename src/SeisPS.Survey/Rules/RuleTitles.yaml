# The fault that each rule finds, as a report heads it. A report lists them in this order, the most harmful first.
titles:
  # Data are lost, or cannot be read.
  lost:
    file.not-found: A file or folder does not exist
    file.unreadable: A file or folder cannot be read
    file.name-encoding: A name is not UTF-8, so the file cannot be opened
    archive.no-data: The delivery holds no seismic data
    archive.check-failed: A check broke off
    edit.unfinished: A change was left half made
    archive.record-not-present: Listed records are not in the data
    archive.relation-without-record: Records of the relations are not in the data
    manifest.missing: A file of the manifest is missing
    manifest.changed: A file has changed since its manifest was written
    archive.copy-as-other-line: A line's file is a copy of another line's
    file.empty: A file is empty
    file.changed: A file changed while it was read
    archive.unrecognised: A data file has no known format
    file.wrong-format: A file has another format than the command takes
    segd.truncated: A SEG-D file is cut short
    segd.bad-record-header: A SEG-D record has damaged headers
    segd.bad-trace-header: A SEG-D trace has a damaged header
    segd.missing-traces: A SEG-D record has lost traces
    segd.skipped: Part of a SEG-D file was passed over
    segd.multiplexed: Field records are multiplexed
    segy.truncated: A SEG-Y file is cut short
    segy.damaged: A SEG-Y file is damaged
    segy.trace-count: A SEG-Y file has another number of traces than it states
    segy.no-traces: A SEG-Y file has no traces
    segy.unknown-length: No header of a SEG-Y file gives the trace length
    segy.format-code: The SEG-Y format code is wrong
    segy.limit: A SEG-Y file states sizes beyond what can be read
    segy.not-finite: SEG-Y samples are not numbers
    segy.blank-header: SEG-Y trace headers are all zeros
    sd3.truncated: An SD3 file is cut short
    sd3.damaged: An SD3 file is damaged
    sd3.header: An SD3 header gives no sampling
    sd3.not-finite: SD3 samples are not numbers
    sd3.no-records: An SD3 file has no records
    seg2.truncated: A SEG-2 file is cut short
    seg2.damaged: A SEG-2 file is damaged
    seg2.header: A SEG-2 file header is damaged
    seg2.not-finite: SEG-2 samples are not numbers
    tiff.damaged: A scan is damaged
    fid.no-records: A FID file lists no records
    velocity.no-picks: A velocity file has no picks
    sps.no-records: An SPS file has no records
    ukooa.no-records: A P1/90 file has no records
    text.row-too-long: A text file has lost its line ends
    archive.container: A packed file went unchecked
    archive.survey-file: survey.yaml cannot be used as it is
    archive.kind-guessed: Data were left out of the comparisons by a word in their path
  # What the data cannot be used without is missing.
  missing:
    rd.geometry-missing: A line has no geometry
    rd.geometry-incomplete: The geometry lacks sources, receivers or relations
    rd.fid-missing: A line has no FID file
    rd.stack-without-p190: A stack has no P1/90 file
    archive.no-relation: Records have no relations
    archive.record-not-listed: Records are not in the FID file
    sps.unknown-source: A relation's shot has no S record
    sps.unknown-receiver: A relation's receivers have no R records
    ukooa.unknown-source: A P1/90 relation's shot has no S record
    ukooa.unknown-receiver: A P1/90 relation's receivers have no G records
    sps.shot-without-relation: A shot has no relation
    ukooa.shot-without-relation: A P1/90 shot has no relation
    archive.point-missing: Points of one geometry file are not in the other
    rd.log-missing: The observer's logs are missing
    rd.line-lacks-kind: A line lacks data that other lines have
    rd.velocities-missing: A stack has no velocities
    rd.geometry-formats: The geometry is in only one of SPS and P1/90
    rd.log-of-line: No scan is named after a line
    rd.report-missing: The processing report is missing
    rd.report-of-line: A line has no processing report
    manifest.extra: A file is not in the manifest
  # Files contradict each other or themselves, so a value is wrong.
  wrong:
    archive.record-of-other-line: A field file holds the records of another line
    archive.systems-differ: The same coordinates are given in two reference systems
    archive.units-differ: The same coordinates are given in two units
    archive.shots-differ: The files number a line's points differently
    archive.shot-point: A record has two shot points
    archive.position: Traces do not lie where the geometry has them
    archive.off-line: CDPs lie off their line
    archive.stack-not-tied: A stack's positions do not follow its shot points
    archive.channel-count: A record has another number of channels than its relations
    archive.spread: Channels stand on other receivers than the relations say
    archive.geometries-differ: SPS and P1/90 put a point in two places
    archive.file-of-other-line: A file is named for a line that it does not hold
    archive.paired-by-number: Records have a line number that no FID file has
    archive.velocity-line: Velocities are of a line that the delivery lacks
    archive.velocity-point: A velocity function lies beyond its line
    archive.stack-short: A stack covers only a part of its line
    archive.stack-shifted: Traces of a stack lie away from their shot points
    archive.recorded-position: The recorder has a shot in another place than the geometry
    archive.unknown-system: Coordinates could not be brought into one system
    archive.height: A point has two elevations
    archive.sampling: The files differ in sample interval or record length
    archive.stated-channels: An SPS header gives another number of channels
    archive.time: A shot has two times
    archive.date: A header's date does not fit the records
    archive.record-status: A record's status does not fit the record
    archive.tape-file: Two records are listed as one file of a tape
    archive.stack-record: A stack names field records that its line lacks
    archive.party: The headers name different clients, contractors or areas
    archive.duplicate-record: A field record is there twice
    archive.duplicate-file: A file is there twice
    rd.fid-twice: A line has two FID files
    rd.segy-one-line: The headers of a SEG-Y file name different lines
    rd.line-number-twice: Two stacked lines have one number
    rd.stack-position: Bytes 73-88 of a stack are not the position of its CDP
    rd.cdp-order: The CDPs of a stack do not rise
    rd.cdp-twice: A CDP of a stack has two traces
    rd.card-untrue: A card says what is not so
    coordinates.out-of-area: A position lies outside its projection
    coordinates.far-from-area: A position lies far from where its system is used
    sps.easting-spills: An easting runs into the field before it
    ukooa.position-mismatch: Latitude and longitude do not match the grid position
    sps.header-conflict: SPS header records contradict each other
    ukooa.header-conflict: P1/90 header records contradict each other
    sps.duplicate-point: An SPS point is there twice
    ukooa.duplicate-point: A P1/90 point is there twice
    sps.duplicate-record: One record number stands for two shots
    sps.channel-count: A relation has more or fewer channels than stations
    ukooa.channel-count: A P1/90 relation has more or fewer channels than groups
    sps.channel-assigned-twice: A channel has two receivers
    ukooa.channel-assigned-twice: A P1/90 channel has two receiver groups
    ukooa.groups-without-shot: Receiver groups have no shot
    ukooa.group-count: A shot has another number of groups than the header says
    sps.position-outlier: A point lies far from its neighbours
    sps.elevation-outlier: A point lies far above or below its neighbours
    fid.duplicate-record: A FID file lists a record twice
    fid.broken-interval: A FID interval is broken
    fid.uneven-interval: A FID interval gives its records no even numbers
    fid.too-many-records: A FID interval is implausibly long
    fid.interval-step: Shot points in a FID interval do not rise by 1
    fid.times-differ: The two times of a shot differ
    velocity.pick-count: A velocity function has another number of picks than it states
    velocity.time-order: The times of a velocity function do not rise
    velocity.too-late: A pick is implausibly late
    velocity.too-slow: A velocity is implausibly low
    velocity.too-fast: A velocity is implausibly high
    velocity.inversion: Velocities fall faster than any layer allows
    velocity.duplicate-function: A point has two velocity functions
    velocity.mixed-units: Velocities are in both feet and metres
    segy.far-position: A trace lies far from all others
    segy.offset: Offsets do not match the coordinates
    segy.two-shots: The traces of a record have different sources
    segy.mixed-units: Traces have coordinates in different units
    segy.repeated-bin: A stack has a bin twice
    segy.no-position: Some traces of a stack have no position
    segy.ieee-as-ibm: Samples labelled IBM look like IEEE floats
    segy.sample-format: Samples look like those of another format
    segy.sample-interval: SEG-Y headers differ in the sample interval
    segy.sample-count: SEG-Y headers state a wrong number of samples
    segy.text-disagrees: Card 6 does not match the traces
    segy.ensemble-size: Records have another number of traces than the header states
    segy.fixed-length: Traces differ in length, against the header
    segy.scalar: A scalar is no power of ten
    segy.time: A time of recording is no date
    segd.ieee-as-ibm: Samples of code 8048 look like IEEE floats
    segd.duplicate-record: A SEG-D file has a record number twice
    segd.file-number: A trace has another file number than its record
    segd.channel-count: SEG-D headers differ in the number of channels
    segd.sample-count: A SEG-D trace does not fit its time window
    segd.trace-number: SEG-D trace numbers do not rise by one
    segd.delay: SEG-D headers differ in the delay
    segd.not-finite: SEG-D samples are not numbers
    segd.doubtful-scale: The factor to millivolts is in doubt
    segd.doubtful-position: A position could be degrees or a grid
    segd.size: A SEG-D record states a wrong size
    segd.extension-count: A SEG-D trace has other extensions than declared
    seg2.interval: A SEG-2 trace has no sample interval
    seg2.delay-sign: The sign of a SEG-2 delay is in doubt
    seg2.sample-bytes: A SEG-2 trace's bytes do not match its samples
    seg2.pointer: A SEG-2 trace is not where its pointer says
  # A row or a field cannot be read.
  unreadable:
    text.shifted-columns: Fields stand outside their columns
    text.tab: A record holds tabs
    sps.bad-field: An SPS field cannot be read
    sps.missing-value: An SPS point lacks its line or coordinates
    sps.field-range: An SPS value is out of range
    sps.unknown-record: A row is no SPS record
    sps.mixed-revisions: An SPS file mixes revisions
    sps.header-format: An SPS header value cannot be read
    ukooa.bad-field: A P1/90 field cannot be read
    ukooa.missing-value: A P1/90 point lacks its line or coordinates
    ukooa.field-range: A P1/90 value is out of range
    ukooa.unknown-record: A row is no P1/90 record
    ukooa.header-format: A P1/90 header value cannot be read
    fid.bad-record: A FID row cannot be read
    fid.bad-field: A FID field cannot be read
    velocity.bad-record: A row of velocities cannot be read
    velocity.bad-field: A velocity field cannot be read
    manifest.bad-row: A row of the manifest cannot be read
    segd.bad-field: A SEG-D header field holds no valid value
    seg2.value: A SEG-2 keyword's value cannot be read
    seg2.strings: SEG-2 strings run past their block
    sd3.time: An SD3 date or time is not valid
    sd3.coordinates: An SD3 position has only one coordinate
    sd3.inclination: An SD3 inclination is out of range
    sd3.mode: An SD3 recording mode is not defined
    text.uncertain-encoding: The encoding of a text is in doubt
    segy.text-encoding: The encoding of a textual header is in doubt
  # The data are there, but not in the form that is demanded.
  form:
    rd.format: A file is in a format that the data bank does not take
    rd.segd-format-code: Field records have a format code that the data bank does not take
    rd.segd-revision: Field records are of a later SEG-D revision than the RD knows
    rd.segy-form: A file is not big-endian SEG-Y with an EBCDIC header
    rd.segy-sample-format: Samples are not IBM floats
    rd.stack-sequence: The sequence numbers of a stack do not rise
    rd.cdp-gap: A stack lacks CDPs
    rd.line-in-pieces: A line is cut into files
    rd.line-name: A line's name lacks its owner
    archive.line-pattern: A line's name does not match the rule set's pattern
    rd.line-name-form: A line's name is not made of party, year and line
    rd.survey-name: A 3D survey has no name of owner, place and year
    rd.geometry-projection: A geometry's header does not define its projection
    rd.geometry-spheroid: A geometry's header does not name its spheroid
    ukooa.no-projection: A P1/90 header gives no usable projection
    sps.no-projection: An SPS header gives no usable projection
    rd.segy-trace-field: Gathers lack mandatory trace header fields
    rd.stack-trace-field: A stack lacks mandatory trace header fields
    rd.dead-trace: Zero traces of a stack are not marked dead
    rd.stack-line-number: The traces of a stack lack the line's number
    rd.segy-binary-field: Gathers lack mandatory binary header fields
    rd.stack-binary-field: A stack lacks mandatory binary header fields
    rd.segy-card: Gathers lack mandatory cards
    rd.stack-card: A stack lacks mandatory cards
    rd.card-incomplete: A card of a stack is incomplete
    segy.required-field: A SEG-Y field that the rule set requires is empty
    segd.required-field: A SEG-D field that the rule set requires is empty
    geometry.required-header: A header record that the rule set requires is empty
    rd.fid-shot-point: A production record has no shot point
    fid.missing-field: A FID record lacks a mandatory field
    fid.no-header: A FID file has no header row
    fid.several-lines: A FID file describes several lines
    rd.fid-name: A FID file is not named after its line
    rd.fid-encoding: A FID file is not ISO 8859-1
    fid.header: A FID header is incomplete
    rd.fid-line-format: A line's name does not have the form that its FID header states
    fid.look-alike: A name holds Cyrillic letters that look Latin
    fid.punctuation: A FID row lacks its semicolon or straight quotes
    velocity.missing-field: A velocity pick lacks a field
    rd.velocity-header: A Statoil H2 header is not filled in
    velocity.header: The header of a velocity file is not as the standard has it
    rd.tiff-resolution: A scan is too coarse
    rd.tiff-compression: A scan is not Group 4
    ukooa.missing-header: A P1/90 header lacks records
    sps.missing-header: An SPS header lacks records
    ukooa.incomplete-header: P1/90 header records are empty
    rd.geometry-revision: The geometry is in a revision that the RD does not name
    ukooa.positions-not-compared: The two positions of SEG-P1 points went uncompared
    ukooa.segp1-units: A SEG-P1 header leaves its units in doubt
    p111.bad-field: A field of a P1/11 record cannot be read
    p111.undefined: A P1/11 record refers to something that is not defined
    p111.count: A P1/11 header miscounts its definitions
    p111.extent: A position lies outside the stated extent of the survey
    p111.not-read: Some kinds of P1/11 record went unread
    ukooa.wide-point: A point's number overruns its P1/90 field
    ukooa.header-columns: The numbers of a datum record are out of place
    ukooa.unknown-spheroid: A geoid is named as the spheroid
    ukooa.unknown-header: A header code is not one of P1/90
    ukooa.long-line-name: A line's name overruns its P1/90 field
    ukooa.channel-order: The channels of a P1/90 relation run down
    sps.channel-order: The channels of a relation run down
    sps.revision-mismatch: H00 names another revision than the records have
    sps.undefined-code: A point or instrument code is not defined in the header
    sps.sort-order: SPS records are out of order
    sps.text-name: An SPS point or line has text for a number
    sps.stray-text: Text stands above an SPS header
    ukooa.stray-text: Text stands above a P1/90 header
    sps.long-row: An SPS row is longer than 80 columns
    ukooa.long-row: A P1/90 row is longer than 80 columns
    segy.byte-order: A SEG-Y file is not big-endian
    segy.format-revision: A SEG-Y revision does not define the file's format code
    segy.padding: Padding follows the last SEG-Y trace
    segy.revision: A SEG-Y revision number is wrong
    segy.extended-text: The count of extended text records is wrong
    segy.extra-headers: The count of extra trace headers is wrong
    segy.field-value: A coded SEG-Y field has an undefined value
    segy.text: A textual header is blank
    segy.unflagged-dead: Zero SEG-Y traces are not marked dead
    segd.unflagged-dead: Zero SEG-D traces are not flagged
    seg2.dead-trace: A SEG-2 trace is all zeros
    sd3.dead-trace: An SD3 component is all zeros
    segd.undeclared-blocks: A SEG-D record has blocks that it does not declare
    segd.revision: A SEG-D record does not state its revision
    segd.maker-layout: A maker's SEG-D blocks have an unknown layout
    segd.padding: Zeros stand between SEG-D records
    segd.label: A SEG-D tape label is incomplete
  # Nothing need be wrong.
  notes:
    archive.report-differs: A report does not match the data
    archive.not-compared: Something could not be compared
    archive.assumed: A comparison rests on an assumption
    rd.card-unread: Card 36 could not be compared with the traces
    sps.not-cross-checked: Relations were checked without their points
    ukooa.not-cross-checked: P1/90 relations were checked without their points
    archive.skipped-link: A link was not followed
    archive.duplicate-scan: Two scans are the same
    archive.unused-receiver: Receiver stations lie beyond all spreads
    archive.litter: System files lie in the delivery
    rd.kind-missing: A kind of data is not in the delivery
    rd.cover-letter: The cover letter is missing
    rd.report-format: A report is neither text nor TIFF
    rd.geometry-preferred-system: The geometry is not in a system that the RD prefers
    rd.stack-field-record: A stack keeps no field record numbers
    rd.segy-recommended: Recommended cards are empty
    fid.short-form: A FID file has the short form
    segy.ieee-in-rev0: IEEE floats stand in a file marked rev 0
    segy.unnormalised: IBM floats are not normalised

# The rules that one command mends, which a report puts together under it.
commands:
  ConvertTo-SegY -RuleSet RdCgi2000 -FillGaps:
    - rd.segy-form
    - rd.segy-sample-format
    - rd.stack-sequence
    - rd.cdp-gap
    - segy.byte-order
    - segy.format-revision
  ConvertTo-Segd -FormatCode 8058:
    - rd.segd-format-code
    - rd.segd-revision
    - segd.extension-count
    - segd.undeclared-blocks
    - segd.revision
    - segd.padding
  New-FidFile:
    - rd.fid-missing
    - archive.record-not-listed
    - fid.no-records
    - fid.several-lines
    - fid.punctuation
  Rename-SeisLine:
    - rd.line-name
    - rd.line-name-form
    - archive.line-pattern
  Set-SegYHeader:
    - rd.card-untrue
    - rd.line-number-twice
    - rd.segy-binary-field
    - rd.stack-binary-field
    - rd.segy-card
    - rd.stack-card
    - rd.card-incomplete
    - segy.text
    - segy.text-disagrees
    - segy.revision
    - segy.fixed-length
    - segy.extended-text
    - segy.extra-headers
  Set-SegYTraceHeader:
    - rd.stack-position
    - rd.segy-trace-field
    - rd.stack-trace-field
    - rd.dead-trace
    - rd.stack-line-number
    - segy.two-shots
    - segy.mixed-units
    - segy.scalar
    - segy.time
    - segy.far-position
    - segy.unflagged-dead
    - archive.stack-record
