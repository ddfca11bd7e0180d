Class Account
  Private balance
  Public Count
  Public Property Get Total(): Total = balance: End Property
  Public Sub Deposit(amount)
    balance = balance + amount
    Count = Count + 1
  End Sub
End Class

Function Work()
  Dim current, i, sum
  For i = 1 To 100000
    If i Mod 10 = 1 Then Set current = New Account
    current.Deposit i Mod 13
    sum = sum + current.total + current.Count
  Next
  Work = sum
End Function
