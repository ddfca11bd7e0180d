Attribute VB_Name = "PartsList"
' A VBA project of three modules: counts the parts of the open assembly at every level, and lists them in a workbook.
Option Explicit

Sub CATMain()
    Dim assembly As Product
    Set assembly = CATIA.ActiveDocument.Product

    Dim lines As New Scripting.Dictionary
    CountParts assembly, lines

    Dim path As String
    path = "out\" & assembly.PartNumber & " parts.xlsx"
    Report.WriteWorkbook "Parts of " & assembly.PartNumber, lines.Items, path
    MsgBox lines.Count & " kinds of part are listed in " & Dir(path)
End Sub

Private Sub CountParts(assembly As Product, lines As Scripting.Dictionary)
    Dim child As Product
    For Each child In assembly.Products
        If child.Products.Count > 0 Then
            CountParts child, lines
        Else
            If Not lines.Exists(child.PartNumber) Then lines.Add child.PartNumber, New PartLine
            lines(child.PartNumber).Add child
        End If
    Next child
End Sub
