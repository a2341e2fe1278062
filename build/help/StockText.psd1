# What a new page says of a shared parameter, by 'Verb Name' or else by name. A page's own words are never replaced.
@{
    Path             = 'The files to read. Wildcards are allowed, and `Get-ChildItem` can pipe them in.'
    'Test Path'      = 'The files to check. Wildcards are allowed, and `Get-ChildItem` can pipe them in.'
    'Set Path'       = 'The files to change. Wildcards are allowed, and `Get-ChildItem` can pipe them in.'
    'Export Path'    = 'The file to write. It appears whole or not at all.'
    LiteralPath      = 'Like `-Path`, but taken as typed: no character is a wildcard.'
    Destination      = 'The file to write. It appears whole or not at all.'
    Force            = 'Replaces a file that exists.'
    RuleSet          = '`Standard`, `RdCgi2000`, or the path of a YAML rule set. See about_SeisPS_RuleSets.'
    Quiet            = 'Returns only a Boolean: whether there is no error.'
    Encoding         = 'The encoding of the text, as a name (`CP1251`, `CP866`, `KOI8-R`, `EBCDIC`, `UTF8`) or a code page number. By default it is told from the content.'
    'Export Encoding' = 'The encoding to write, as a name (`CP1251`, `CP866`, `KOI8-R`, `EBCDIC`, `UTF8`) or a code page number.'
    PassThru         = 'Returns the file that was written.'
    WhatIf           = 'Shows what would be done, and changes nothing.'
    Confirm          = 'Asks before anything is changed.'
    CommonParameters = 'This cmdlet supports the common parameters. See [about_CommonParameters](https://go.microsoft.com/fwlink/?LinkID=113216).'
}
