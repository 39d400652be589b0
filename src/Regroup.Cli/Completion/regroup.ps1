# In $PROFILE: regroup completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName regroup -ScriptBlock {
    param($word, $command, $cursor)
    $length = $cursor - $command.Extent.StartOffset
    # Windows PowerShell would pass quotes on unescaped.
    $line = $command.Extent.Text.PadRight($length).Substring(0, $length).Replace('"', '').Replace('\', '/')
    regroup completion powershell --line $line 2>$null
}
