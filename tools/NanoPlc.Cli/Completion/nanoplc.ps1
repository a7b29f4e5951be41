# Completes nanoplc in PowerShell. In $PROFILE: nanoplc completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName nanoplc, nanoplc.exe -ScriptBlock {
    param($word, $command, $cursor)
    $before = @(
        $command.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.EndOffset -lt $cursor } |
            ForEach-Object { $_.Extent.Text -replace '["'']' }
    )

    # Given no candidate, PowerShell completes files.
    nanoplc __complete @before "=$($word -replace '["'']')" | Where-Object { $_ -ne ':files' } | ForEach-Object {
        $label, $description = $_ -split "`t", 2
        if (-not $description) { $description = $label }
        $text = if ($label -match '\s') { "'$label'" } else { $label }
        [System.Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $description)
    }
}
