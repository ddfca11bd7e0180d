Function Work()
  Dim cards(499), i, j, t, pass, sorted
  For pass = 1 To 6
    For i = 0 To 499: cards(i) = Int(Rnd * 1000) + 1: Next
    For i = 1 To 499
      t = cards(i): j = i - 1
      Do While j >= 0
        If cards(j) <= t Then Exit Do
        cards(j + 1) = cards(j): j = j - 1
      Loop
      cards(j + 1) = t
    Next
    If cards(0) <= cards(499) Then sorted = sorted + 1
  Next
  Work = sorted
End Function
