export const navigation = {
  breadcrumb: 'Breadcrumb',
  pagination: 'Pages',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  pageNumber: 'Page {page}',
  pageOfPages: 'Page {page} of {pages}',
};
