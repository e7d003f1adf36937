"""The window: one document that owns the state, one owner of jobs, and views that only draw and ask."""
