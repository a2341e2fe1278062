@{
    'SeisPS.Survey.Rules.RuleInfo' = @(
        @{ Property = 'Id'; Width = 30 }
        @{ Label = 'Severity'; Width = 8; Script = '$_.IsEnabled ? $_.Severity : ''Off''' }
        @{ Property = 'Clause'; Width = 18 }
        @{ Property = 'Summary'; Wrap = $true }
    )
}
