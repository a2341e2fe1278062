BeforeDiscovery {
    $NoBrowser = -not (Get-Command chromium, google-chrome -CommandType Application -ErrorAction Ignore)
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $fixture = Get-Item -LiteralPath (Join-Path $RepositoryRoot 'tests/fixtures/report.v1.json')

    $null = New-SeisSampleSurvey survey -SampleCount 50
    $cut = Convert-Path survey/field/0003.segd
    [IO.File]::WriteAllBytes($cut, [IO.File]::ReadAllBytes($cut)[0..4999])
    $results = Test-SeisArchive survey -RuleSet RdCgi2000

    $nasty = "=cmd|'/c calc'!A1 </script><img src=x onerror=alert(1)> ]]> & `"q`" `e[2J`0`r`nя;@SUM(1)"
    $hostile = [pscustomobject]@{
        Path = $nasty; Lines = @($nasty); Kind = $nasty; Format = $nasty; RuleSet = $nasty; ComputerName = $nasty; Delivery = $nasty
        Findings = @{ Severity = 'Error'; Rule = $nasty; Message = $nasty; Fix = $nasty; Clause = $nasty; Path = $nasty }
    }
    $shown = $nasty.Replace("`e", '\x1B').Replace("`0", '\x00').Replace("`r`n", '\x0D\x0A')

    function Get-ReportJson($Results) {
        $Results | Export-SeisReport read.json -Force
        Get-Content read.json -Raw | ConvertFrom-Json
    }

    # Opens the report in a frame, and returns what the script returns. The script has page, all(selector) and type(words).
    function Invoke-InBrowser($Report, $Script) {
        Set-Content driver.html @"
<meta charset="utf-8"><pre></pre><script>function run(page) {
  const all = selector => [...page.querySelectorAll(selector)].filter(element => element.checkVisibility());
  const type = (words, id = 'words') => { const box = page.getElementById(id); box.value = words; box.dispatchEvent(new Event('input', { bubbles: true })); };
  document.querySelector('pre').textContent = encodeURIComponent(JSON.stringify((() => { $Script })()));
}</script><iframe src="$Report" width="1200" height="800" onload="run(this.contentDocument)"></iframe>
"@
        $browser = @(Get-Command chromium, google-chrome -CommandType Application -ErrorAction Ignore)[0]
        $offline = '--disable-background-networking', '--disable-component-update', '--no-first-run', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND'
        $dom = & $browser --headless --no-sandbox --disable-gpu @offline --allow-file-access-from-files "--user-data-dir=$TestDrive/browser" --dump-dom (Convert-Path driver.html) 2>$null
        [uri]::UnescapeDataString([regex]::Match("$dom", '<pre>(.*?)</pre>').Groups[1].Value) | ConvertFrom-Json
    }
}

AfterAll { Pop-Location }

Describe 'Export-SeisReport' {
    It 'writes JSON that holds every result and finding' {
        $json = Get-ReportJson $results
        $json.FormatVersion, $json.Verdict, $json.InvalidFileCount | Should -Be 1, 'Failed', 1
        $json.ErrorCount | Should -Be $results[-1].TotalErrorCount
        $json.Results.Path | Should -Be $results.Path
        $json.Results.Findings.Message | Should -Be $results.Findings.Message
    }

    It 'writes a CSV row for each finding, with the delimiter <_>' -ForEach ',', ';' {
        $results | Export-SeisReport report.csv -Delimiter $_ -Force
        $rows = Import-Csv report.csv -Delimiter $_
        $rows.Rule | Should -Be $results.Findings.Rule
        $rows.Where({ $_.Rule -eq 'segd.truncated' }).Path | Should -Be $cut
    }

    It 'writes JUnit in which a fault fails once' {
        $suites = ([xml] (Get-Content ($results | Export-SeisReport report.xml -PassThru) -Raw)).testsuites
        $suites.tests, $suites.failures | Should -Be $results.Count, 1
        $suites.testsuite.testcase.Where({ $_.failure }).name | Should -Be $cut

        $alone = [xml] (Get-Content ($results[-1] | Export-SeisReport report.xml -PassThru -Force) -Raw)
        $alone.testsuites.testsuite.testcase.failure.InnerText | Should -BeLike '1 error in files that were left out*'
    }

    It 'gives the same report for results that came through <Way>' -ForEach @(
        @{ Way = 'the serialiser of remoting'; Carry = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_, 1)) } }
        @{ Way = 'ConvertTo-Json'; Carry = { $_ | ConvertTo-Json -Depth 4 | ConvertFrom-Json } }
    ) {
        $expected = (Get-ReportJson $results).Results | ConvertTo-Json -Depth 5
        (Get-ReportJson ($results | ForEach-Object $Carry)).Results | ConvertTo-Json -Depth 5 | Should -BeExactly $expected
    }

    It 'still opens a report of version 1, as a file and as objects' {
        $stored = Get-Content -LiteralPath $fixture -Raw | ConvertFrom-Json
        $stored.Results[-1].IsValid = $false # It follows the verdict.
        foreach ($source in $fixture, $stored) {
            (Get-ReportJson $source).Results | ConvertTo-Json -Depth 5 | Should -BeExactly ($stored.Results | ConvertTo-Json -Depth 5)
        }
    }

    It 'takes findings without their results' {
        $json = Get-ReportJson $results.Findings.Where({ $_.Rule -eq 'segd.truncated' })
        $json.Results.Path, $json.Verdict | Should -Be $cut, 'Failed'
    }

    It 'does not pass a delivery whose failed files were filtered out' {
        $delivery = (Get-Content -LiteralPath $fixture -Raw | ConvertFrom-Json).Results[-1]
        $delivery.ErrorCount | Should -Be 0
        (Get-ReportJson $delivery).Verdict | Should -Be 'Failed'
    }

    It 'writes no report of <What>' -ForEach @(
        @{ What = 'nothing'; Id = 'input.empty'; Make = { } }
        @{ What = 'a Boolean'; Id = 'argument.invalid'; Make = { $results[0]; $false } }
        @{ What = 'results without findings'; Id = 'argument.invalid'; Make = { $results | Select-Object Path, IsValid } }
        @{ What = 'findings that became text'; Id = 'argument.invalid'; Make = { @{ Path = 'a'; Findings = 'a: broken' } } }
        @{ What = 'findings that fall short of the count'; Id = 'argument.invalid'; Make = { @{ Path = 'a'; ErrorCount = 2; Findings = @{ Severity = 'Error' } } } }
        @{ What = 'a data file'; Id = 'file.wrong-format'; Make = { Get-Item survey/field/0001.segd } }
        @{ What = 'a later version'; Id = 'file.wrong-format'; Make = { @{ FormatVersion = 2; Results = @() } } }
    ) {
        (Invoke-Captured { & $Make | Export-SeisReport none.html }).ErrorIds | Should -Be $Id
        'none.html' | Should -Not -Exist
    }

    It 'refuses a bad destination before anything upstream has run' {
        Set-Content taken.html 'mine'
        foreach ($case in @{ 'taken.html' = 'file.exists'; 'report.pdf' = 'argument.invalid'; 'nowhere/report.html' = 'file.unwritable' }.GetEnumerator()) {
            (Invoke-Captured { 1 | ForEach-Object { throw 'ran' } | Export-SeisReport $case.Key }).ErrorIds | Should -Be $case.Value
        }
        $results | Export-SeisReport taken.html -Force -WhatIf
        Get-Content taken.html | Should -Be 'mine'
    }

    It 'keeps text from files as text in CSV, JSON and XML' {
        'csv', 'json', 'xml' | ForEach-Object { $hostile | Export-SeisReport "hostile.$_" }
        (Import-Csv hostile.csv).Message | Should -BeExactly "'$($shown.Replace(';@', ";'@"))"
        (Get-Content hostile.json -Raw | ConvertFrom-Json).Results.Findings.Message | Should -BeExactly $nasty
        ([xml] (Get-Content hostile.xml -Raw)).testsuites.testsuite.testcase.name | Should -BeExactly $shown
        Get-Content hostile.* -Raw | Should -Not -Match '[\x00\x1B]'
    }
}

Describe 'The HTML report in a browser' -Skip:$NoBrowser {
    It 'has the verdict first, then rules, lines and the map, and fetches nothing' {
        $results | Export-SeisReport report.html
        $page = Invoke-InBrowser report.html @'
return { first: page.body.innerText.split('\n')[0], rules: all('details code').map(e => e.textContent), headings: all('h2').map(e => e.textContent),
  line: all('#lines tbody th').map(e => e.textContent), failed: all('#lines tbody .error').map(e => all('#lines thead th')[e.parentNode.cellIndex].textContent),
  maps: all('figure svg').length, fetched: page.defaultView.performance.getEntriesByType('resource').length };
'@
        $page.first | Should -Be 'Failed'
        $page.rules | Should -Contain 'segd.truncated'
        $page.headings | Should -Be 'What to mend', 'Lines', 'Map', 'Contents'
        $page.line, $page.failed, $page.maps, $page.fetched | Should -Be 'RU-599822', ('Verdict', 'Field data'), 1, 0
        Get-Content report.html -Raw | Should -Match ">$(@(Get-SpsPoint $results.Where({ $_.Path -like '*.s01' }).Path).Count) sources<"
    }

    It 'puts the worst first, in <Language>, with places as the standard counts them and the lost shot on the map' -ForEach @(
        @{ Language = 'English'; Expected = 'Failed|Listed records are not in the data|card 36|byte 3209|Set-SegYHeader|Failed|RU-599822: the record of shot 129 is lost' }
        @{ Language = 'Russian'; Expected = 'Не принято|В данных нет записей, перечисленных в FID-файле|строка C36|байт 3209|Set-SegYHeader|Не принято|RU-599822: утрачена запись ПВ 129' }
    ) {
        $null = New-SeisSampleSurvey $Language -SampleCount 50
        Remove-Item "$Language/field/0005.segd"
        $null = Set-SegYHeader "$Language/segy/*.stack.sgy" -Field @{ ReelNumber = 0 } -Card @{ 36 = 'SP 900 = CDP 1' } -Confirm:$false
        Test-SeisArchive $Language -RuleSet RdCgi2000 | Export-SeisReport "$Language.html" -Language $Language
        $seen = Invoke-InBrowser "$Language.html" @'
const texts = selector => all(selector).map(e => e.textContent.trim());
return [...texts('h1'), texts('.title')[0], ...texts('.command td:nth-child(2)'), ...texts('.command kbd'), ...texts('#lines .verdict'),
  ...[...page.querySelectorAll('figure circle title')].map(e => e.textContent)].join('|');
'@
        $seen | Should -BeExactly $Expected
    }

    It 'keeps text from files as text' {
        $hostile | Export-SeisReport hostile.html -Title $nasty
        $page = Invoke-InBrowser hostile.html "return { images: page.images.length, scripts: page.scripts.length, live: !page.forms[0].hidden, message: all('details td')[2].textContent };"
        $page.images, $page.scripts, $page.live, $page.message | Should -BeExactly 0, 2, $true, $shown
    }

    It 'tells apart the files of several machines' {
        $results, $fixture | Export-SeisReport merged.html
        $page = Invoke-InBrowser merged.html "type('store1'); return { files: all('details td:first-child').map(e => e.textContent), deliveries: all('#deliveries tr').length - 1 };"
        $page.files | Should -Contain 'store1: D:\archive\1998\field\0001.segd'
        $page.deliveries | Should -Be 2
    }

    It 'stays small with 100,000 findings, and filters and pages through them' {
        $row = '{{"Severity":"{0}","Rule":"test.rule-{1}","Message":"value {2} is wrong.","Row":{2}}}'
        $findings = (1..100).ForEach({ $row -f ($_ % 2 ? 'Error' : 'Warning'), ($_ % 4), $_ }) -join ','
        $files = (1..1000).ForEach({ "{`"Path`":`"/a/f$_.r01`",`"Lines`":[`"L$($_ % 10)x`"],`"Kind`":`"Geometry`",`"Findings`":[$findings]}" }) -join ','
        Set-Content many.json "{`"FormatVersion`":1,`"Results`":[$files]}"
        Get-Item many.json | Export-SeisReport many.html
        $page = Invoke-InBrowser many.html @'
const found = () => page.getElementById('matches').textContent, seen = { elements: page.querySelectorAll('*').length };
all('details button')[0].click(); seen.paged = all('details')[0].querySelectorAll('tr').length;
type('F1000.r01'); seen.file = found();
type('warning', 'severity'); seen.warnings = found();
type('', 'severity'); type('l7x rule-3'); seen.line = found(); seen.groups = all('details').length; seen.lines = all('#lines tbody tr').length;
return seen;
'@
        $page.elements | Should -BeLessThan 1000
        $page.paged, $page.file, $page.warnings, $page.line, $page.groups, $page.lines | Should -Be 210, '100 found', '50 found', '2,500 found', 1, 1
    }
}
