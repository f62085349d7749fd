alter table dataset_import
    add column named_columns text[] not null default '{}',
    add column headers       text[] not null default '{}';
