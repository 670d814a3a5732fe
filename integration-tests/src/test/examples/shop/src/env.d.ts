interface Window {
  shopId: string;
}

interface ImportMeta {
  hot?: boolean;
}
