Attribute VB_Name = "FillProperties"
' A VBA project of two modules: asks for a workbook, and fills the properties of the open assembly's parts from it.
Option Explicit

Sub CATMain()
    Dim app As New Excel.Application
    Dim path As Variant
    path = app.GetOpenFilename("Workbooks (*.xlsx), *.xlsx", Title:="Part properties")
    If path = False Then Exit Sub

    Dim table As New PropertyTable
    table.Load app.Workbooks.Open(path, ReadOnly:=True).Worksheets(1)
    FillParts CATIA.ActiveDocument.Product, table, New Scripting.Dictionary
    app.Quit
End Sub

Private Sub FillParts(assembly As Product, table As PropertyTable, done As Scripting.Dictionary)
    Dim child As Product
    For Each child In assembly.Products
        FillParts child, table, done
        If Not done.Exists(child.PartNumber) Then
            done.Add child.PartNumber, True
            Fill child.ReferenceProduct, table
        End If
    Next child
End Sub

Private Sub Fill(part As Product, table As PropertyTable)
    If Not table.MoveTo(part.PartNumber) Then
        Debug.Print part.PartNumber & " is not in the workbook"
        Exit Sub
    End If
    part.Revision = table.Value("Revision")
    part.Nomenclature = table.Value("Nomenclature")
    part.UserRefProperties.CreateString "Material", table.Value("Material")
    Debug.Print part.PartNumber & " is revision " & part.Revision & ": " & part.Nomenclature
End Sub
